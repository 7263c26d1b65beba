// Whatever a callback throws, at whichever call, reaches the caller, and nothing leaks.
#include "cxx/harness.hpp"

namespace
{

constexpr adm_objective winning = ADM_OBJECTIVE_ADMISSIBLE_WINNING;

// It is no std::exception, and says at which call it was thrown.
struct Boom {
    int call;
};

int calls;
int fatal_call;

void fuse()
{
    if (++calls == fatal_call)
        throw Boom{calls};
}

// Runs a job with its first fuse blown, then with its second, and so on, until it gets through. No
// callback may follow the one that threw.
void blow_each_fuse(const std::function<void()> &job)
{
    for (fatal_call = 1;; fatal_call++) {
        calls = 0;
        try {
            job();
            CHECK(calls > 0 && calls < fatal_call);
            break;
        } catch (const Boom &boom) {
            CHECK(boom.call == fatal_call && calls == fatal_call);
        }
    }
    fatal_call = 0;
}

void fused_ladder(const Rung &at, adm::Expansion<Rung> &next)
{
    fuse();
    ladder(at, next);
    fuse();
}

adm_total fused_estimate(const Rung &at, adm_stage stage)
{
    fuse();
    return rounds_left(at, stage);
}

void from_exploring(adm::Context &context)
{
    blow_each_fuse([&] {
        CHECK(adm::Game::explore(context, Rung{0}, fused_ladder).state_count() == top + 1);
    });
}

void from_a_model(adm::Context &context)
{
    adm::Model<Rung> model(context, fused_ladder, fused_estimate);
    blow_each_fuse([&] { CHECK(model.look({0}, 99).bounds(context).aval_high == 15); });
    blow_each_fuse([&] { CHECK(model.state_name(model.follow({0}, 1)) == "rung2"); });
    model.set_task(adm::Task::read(context, "F(rest & F top)"));
    blow_each_fuse([&] { CHECK(model.look({0}, 99).bounds(context).cval_high == 5); });
    model.set_heuristic(ADM_HEURISTIC_GUIDE, [](const Rung &at, adm_stage stage, auto, auto) {
        return fused_estimate(at, stage);
    });
    blow_each_fuse([&] {
        adm::Game near =
            model.look_until({0}, ADM_INFINITY, [](const auto &) { return fuse(), true; });
        CHECK(near.close_frontier(context).bounds(context).cval_high == 5);
    });
}

void from_a_pilot_which_then_goes_on(adm::Context &context)
{
    adm::Model<Rung> model(context, fused_ladder, fused_estimate);
    adm::Pilot pilot(model, winning, 99, 3);
    blow_each_fuse([&] { CHECK(pilot.tick({0}).worst() == 8); });
    blow_each_fuse([&] {
        pilot.tick({0});
        pilot.take(1);
    });
    CHECK(pilot.spent() == 3);
    blow_each_fuse([&] { pilot.observe({4}, 1); });
    CHECK(pilot.spent() == 4);
}

void from_stop(adm::Context &context)
{
    adm::Model<Rung> model(context, ladder, rounds_left);
    adm::Pilot pilot(model, winning, 99, 3);
    pilot.set_stop([] {
        fuse();
        return false;
    });
    blow_each_fuse([&] { CHECK(pilot.tick({0}).worst() == 8); });
}

void from_progress(adm::Context &context)
{
    context.set_progress([](std::string_view stage, uint64_t, uint64_t) {
        fuse();
        return !stage.empty();
    });
    blow_each_fuse([&] {
        auto game = adm::Game::explore(context, Rung{0}, ladder);
        auto product = game.product(context, adm::Task::read(context, "F top"));
        auto transducer = adm::Transducer::solve(context, product, winning);
        CHECK(adm::Cursor(transducer, 99).worst() == 15);
    });
    context.set_progress([](auto...) { return false; });
    FAILS(ADM_ERROR_CANCELLED, "", adm::Game::explore(context, Rung{0}, ladder));
    context.set_progress(nullptr);
    CHECK(adm::Game::explore(context, Rung{0}, ladder).goal_count() == 1);
}

void from_warn(adm::Context &context)
{
    std::string heard;
    context.set_warn([&](std::string_view message) {
        fuse();
        heard = message;
    });
    blow_each_fuse([&] { adm::Task::read(context, "GFa & FGb", "t.ltlf"); });
    CHECK(heard.rfind("t.ltlf:1:", 0) == 0);
}

void from_write_and_visit(adm::Context &context)
{
    auto game = adm::Game::explore(context, Rung{0}, ladder);
    auto transducer = adm::Transducer::solve(context, game, winning);
    auto go_on = [](const auto &...) {
        fuse();
        return true;
    };
    blow_each_fuse([&] { game.write(context, go_on); });
    blow_each_fuse([&] { transducer.write_image(context, go_on); });
    blow_each_fuse([&] { adm::walk(context, adm::Cursor(transducer, 6), go_on); });
}

void from_a_strategy_that_another_context_checks(adm::Context &context)
{
    auto game = adm::Game::explore(context, Rung{0}, ladder);
    auto values = adm::Values::solve(context, game, ADM_VALUES_ACVAL);
    auto leap = [](auto...) {
        fuse();
        return 1U;
    };
    adm::Strategy forgetful(context, game, leap);
    adm::Strategy mindful(context, game, 0, leap, leap);
    adm::Context other(allocate, nullptr);
    blow_each_fuse([&] { CHECK(forgetful.check(context, values, 20).worst() == 15); });
    blow_each_fuse([&] { CHECK(mindful.check_regret(other, values, 20).worst() == 15); });
}

void through_two_layers_of_the_library(adm::Context &context)
{
    adm::Model<Rung> inner(context, fused_ladder);
    adm::Model<Rung> outer(context, ladder, [&](const Rung &at, adm_stage) {
        return inner.look(at, 1).bounds(context).cval_low;
    });
    blow_each_fuse([&] { CHECK(outer.look({6}, 99).bounds(context).cval_high == 2); });
    adm::Model<Rung> broken(context,
                            [&](const Rung &, auto &) { adm::Task::read(context, "a &", "t"); });
    FAILS(ADM_ERROR_INPUT, "t:1:", broken.look({0}, 9));
}

void through_a_call_in_c(adm::Context &context)
{
    adm::Model<Rung> model(context, fused_ladder);
    const Rung start{0};
    const char *name = nullptr;
    blow_each_fuse(
        [&] { context.throw_on_error(adm_model_state_name(model.get(), &start, &name)); });
    CHECK(std::string_view(name) == "rung0");
}

void callbacks_are_freed_with_their_last_user(adm::Context &)
{
    auto token = std::make_shared<int>();
    adm_builder *in_c = nullptr;
    {
        adm::Context context(allocate, nullptr);
        context.set_progress([token](auto...) { return false; });
        context.throw_on_error(adm_builder_create(context.get(), &in_c));
        context.set_limit(ADM_LIMIT_MEMORY, context.memory());
        FAILS(ADM_ERROR_LIMIT, "", adm::Model<Rung>(context, [token](const Rung &, auto &) {}));
        context.set_limit(ADM_LIMIT_MEMORY, ADM_INFINITY);
        adm::Model<Rung> model(context, [token](const Rung &, auto &) {});
        adm::Pilot pilot(model, winning, 9, 1);
        pilot.set_stop([token] { return true; });
        model = {};
        CHECK(token.use_count() == 4);
    }
    CHECK(token.use_count() == 1);

    // This builder has kept the C context, which must not call what is gone.
    adm_game *game = nullptr;
    adm_builder_add_state(in_c, ADM_PLAYER_SYS, nullptr, nullptr);
    adm_builder_set_initial(in_c, 0);
    adm_builder_finish(in_c, &game);
    adm_builder_destroy(in_c);
    CHECK(adm::Game(game).state_count() == 1);
}

} // namespace

int main()
{
    return run({
        TEST(from_exploring),
        TEST(from_a_model),
        TEST(from_a_pilot_which_then_goes_on),
        TEST(from_stop),
        TEST(from_progress),
        TEST(from_warn),
        TEST(from_write_and_visit),
        TEST(from_a_strategy_that_another_context_checks),
        TEST(through_two_layers_of_the_library),
        TEST(through_a_call_in_c),
        TEST(callbacks_are_freed_with_their_last_user),
    });
}
