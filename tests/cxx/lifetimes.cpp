// Handles outlive what they were made from, and a callback outlives its own removal.
#include "cxx/harness.hpp"

namespace
{
bool new_fails;
} // namespace

void *operator new(size_t size)
{
    if (void *block = new_fails ? nullptr : std::malloc(size ? size : 1))
        return block;
    throw std::bad_alloc();
}

void operator delete(void *block) noexcept
{
    std::free(block);
}

void operator delete(void *block, size_t) noexcept
{
    std::free(block);
}

namespace
{

constexpr adm_objective winning = ADM_OBJECTIVE_ADMISSIBLE_WINNING;

adm::Game ladder_game(adm::Context &context)
{
    return adm::Game::explore(context, Rung{0}, ladder);
}

// Makes callbacks that run `drop`, which lets go of them, and then see whether they still exist.
class Dropper
{
  public:
    template <typename Body> auto callback(std::function<void()> drop, Body body)
    {
        auto token = std::make_shared<int>();
        token_ = token;
        drop_ = std::move(drop);
        calls_ = 0;
        return [this, token, body](auto &&...arguments) {
            Dropper *self = this;
            if (self->calls_++ == 0)
                self->drop_();
            CHECK(!self->token_.expired());
            return body(arguments...);
        };
    }
    int calls() const
    {
        return calls_;
    }
    bool was_called_and_freed() const
    {
        return calls_ > 0 && token_.expired();
    }

  private:
    std::weak_ptr<int> token_;
    std::function<void()> drop_;
    int calls_ = 0;
};

constexpr auto yes = [](auto...) { return true; };
constexpr auto no = [](auto...) { return false; };

void a_base_outlives_the_game_that_gave_it(adm::Context &context)
{
    auto task = adm::Task::read(context, "F top");
    size_t before = held;
    auto game = ladder_game(context).product(context, task).base();
    CHECK(held > before && game.state_count() == top + 1);
    game = game.unroll(context, 6);
    game = game.base();
    CHECK(game.state_name(0) == "rung0" && adm::Values::solve(context, game).aval(0) == 15);
    game = game.base();
    CHECK(!game && held == before);
}

void adopting_a_c_handle_never_throws(adm::Context &context)
{
    static_assert(std::is_nothrow_constructible_v<adm::Game, adm_game *>);
    static_assert(std::is_nothrow_constructible_v<adm::Model<Rung>, adm::Context &, adm_model *>);
    static_assert(std::is_nothrow_constructible_v<adm::GridModel, adm::Context &, adm_model *>);
    auto game = ladder_game(context);
    size_t before = held;
    adm_game *raw = nullptr;
    context.throw_on_error(adm_game_unroll(context.get(), game.get(), 6, &raw));
    new_fails = true;
    adm::Game adopted(raw);
    THROWN(std::bad_alloc, game.unroll(context, 6));
    new_fails = false;
    CHECK(adopted.get() == raw && adopted.base().state_name(0) == "rung0");
    adopted = {};
    CHECK(held == before);
}

void each_handle_outlives_what_it_was_made_from(adm::Context &context)
{
    auto task = [&] { return adm::Task::read(context, "F top"); };
    auto transducer = adm::Transducer::from_values(
        context,
        adm::Values::solve(context, ladder_game(context).product(context, task()),
                           ADM_VALUES_ACVAL),
        winning);
    CHECK(adm::Cursor(transducer, 99).action_name(1) == "leap");

    adm::Model<adm_state> model(context, ladder_game(context));
    model.set_task(task());
    adm::Pilot pilot(model, winning, 99, 20);
    auto seen = model.look(0, 99);
    model = {};
    CHECK(pilot.tick(0).worst() == 15 && seen.bounds(context).aval_high == 15);
    pilot = {};
    CHECK(seen.base().state_name(0) == "rung0");

    auto game = ladder_game(context);
    auto values = adm::Values::solve(context, game, ADM_VALUES_ACVAL);
    adm::Strategy steps(context, game, [](auto...) { return 0U; });
    game = {};
    auto report = steps.check(context, values, 20);
    steps = {};
    values = {};
    CHECK(report.best() == 5 && report.counterexample(winning) != nullptr);
}

void warn_and_progress_may_replace_themselves(adm::Context &context)
{
    Dropper dropper;
    context.set_warn(dropper.callback([&] { context.set_warn(nullptr); }, yes));
    adm::Task::read(context, "GFa & FGb");
    CHECK(dropper.was_called_and_freed() && dropper.calls() == 1);

    context.set_progress(dropper.callback([&] { context.set_progress(no); }, yes));
    FAILS(ADM_ERROR_CANCELLED, "", adm::Values::solve(context, ladder_game(context)));
    CHECK(dropper.was_called_and_freed() && dropper.calls() == 1);
}

void a_callback_may_replace_its_context(adm::Context &context)
{
    Dropper dropper;
    auto renew = [&] { context = adm::Context(allocate, nullptr); };
    context.set_warn(dropper.callback(renew, yes));
    CHECK(adm::Task::read(context, "GFa & FGb").atom_count() == 2);
    CHECK(dropper.was_called_and_freed());

    auto game = ladder_game(context);
    context.set_progress(dropper.callback(renew, no));
    FAILS(ADM_ERROR_CANCELLED, "cancelled while", game.write(context, yes));
    CHECK(dropper.was_called_and_freed());
}

void a_callback_may_replace_its_model(adm::Context &context)
{
    Dropper dropper;
    adm::Model<Rung> model;
    auto drop = [&] { model = {}; };
    model = {context, dropper.callback(drop, ladder)};
    CHECK(model.look({0}, 99).bounds(context).aval_high == 15 && dropper.was_called_and_freed());
    model = {context, ladder, dropper.callback(drop, rounds_left)};
    CHECK(model.look({0}, 99).bounds(context).aval_high == 15 && dropper.was_called_and_freed());
    model = {context, dropper.callback(drop, ladder)};
    CHECK(model.follow({0}, 1).height == 2 && dropper.was_called_and_freed());
    model = {context, dropper.callback(drop, ladder)};
    CHECK(model.state_name({3}) == "rung3" && dropper.was_called_and_freed());
}

void stop_may_replace_itself_or_its_pilot(adm::Context &context)
{
    Dropper dropper;
    adm::Model<Rung> model(context, ladder, rounds_left);
    adm::Pilot pilot(model, winning, 99, 4);
    pilot.set_stop(dropper.callback([&] { pilot.set_stop(nullptr); }, no));
    pilot.tick({0});
    CHECK(pilot.sure_moves() == 4 && dropper.was_called_and_freed() && dropper.calls() == 1);

    pilot.set_stop(dropper.callback([&] { pilot.set_stop(yes); }, no));
    pilot.tick({0});
    CHECK(pilot.sure_moves() < 4 && dropper.was_called_and_freed());

    model = {};
    pilot.set_stop(dropper.callback([&] { pilot = {}; }, no));
    CHECK(pilot.tick({0}).done() && !pilot && dropper.was_called_and_freed());
    FAILS(ADM_ERROR_ARGUMENT, "", pilot.take(0));
    FAILS(ADM_ERROR_ARGUMENT, "", pilot.set_stop(yes));
}

void a_callback_cannot_take_its_model_from_the_pilot(adm::Context &context)
{
    Dropper dropper;
    adm::Pilot<Rung> pilot;
    adm::Model<Rung> other(context, ladder, rounds_left);
    adm::Model<Rung> model(context, dropper.callback([&] { pilot.set_model(other); }, ladder));
    pilot = adm::Pilot(model, winning, 99, 3);
    model = {};
    FAILS(ADM_ERROR_ARGUMENT, "must not change the pilot", pilot.tick({0}));
    pilot.set_model(other);
    CHECK(dropper.was_called_and_freed() && pilot.tick({0}).worst() == 8);
}

void a_callback_may_replace_its_strategy(adm::Context &context)
{
    Dropper dropper;
    auto game = ladder_game(context);
    auto values = adm::Values::solve(context, game, ADM_VALUES_ACVAL);
    adm::Strategy strategy;
    auto drop = [&] { strategy = {}; };
    auto leap = [](auto...) { return 1U; };
    strategy = {context, game, dropper.callback(drop, leap)};
    CHECK(strategy.check(context, values, 20).worst() == 15 && dropper.was_called_and_freed());
    strategy = {context, game, 0, leap, dropper.callback(drop, leap)};
    CHECK(strategy.check(context, values, 20).worst() == 15 && dropper.was_called_and_freed());
}

void a_pilot_keeps_its_stage_and_cost_in_a_new_model(adm::Context &context)
{
    auto task = adm::Task::read(context, "F(rest & F top)");
    auto with_task = [&] {
        adm::Model<Rung> model(context, ladder);
        model.set_task(task);
        return model;
    };
    auto first = with_task();
    adm::Pilot pilot(first, winning, 99, 9);
    pilot.tick({4});
    pilot.take(1);
    first = {};
    pilot.set_model(with_task());
    CHECK(pilot.spent() == 3 && pilot.cursor().done() && pilot.tick({6}).worst() == 9);
    pilot.set_model(with_task(), {6});
    CHECK(pilot.tick({6}).worst() == 9);

    adm::Context other(allocate, nullptr);
    FAILS(ADM_ERROR_ARGUMENT, "context", pilot.set_model(adm::Model<Rung>(other, ladder)));
    FAILS(ADM_ERROR_ARGUMENT, "task", pilot.set_model(adm::Model<Rung>(context, ladder)));
    FAILS(ADM_ERROR_ARGUMENT, "", pilot.set_model(first));
    CHECK(pilot.tick({6}).worst() == 9);
}

void a_model_is_marked_by_name_for_as_long_as_its_pilot_lasts(adm::Context &context)
{
    adm::Pilot<Rung> pilot;
    {
        adm::Model<Rung> model(context, ladder, rounds_left);
        model.set_nominal([name = std::string("help")](auto action) { return action == name; });
        adm::Game near = model.look_until({0}, 99, nullptr);
        CHECK(adm_game_is_nominal(near.get(), near.find_state("rung1"), 0));
        CHECK(!adm_game_is_nominal(near.get(), near.find_state("rung1"), 1));
        model.set_task(adm::Task::read(context, "F top"));
        CHECK(model.may_finish(ADM_STAGE_START, {ADM_MAY_HOLD}));
        CHECK(!model.may_finish(ADM_STAGE_START, {ADM_MAY_FAIL}));
        FAILS(ADM_ERROR_ARGUMENT, "each atom", model.may_finish(ADM_STAGE_START, {}));
        pilot = adm::Pilot(model, ADM_OBJECTIVE_ADMISSIBLE, 99, 9);
        FAILS(ADM_ERROR_ARGUMENT, "has a pilot", model.set_nominal(nullptr));
    }
    CHECK(pilot.tick({0}).nominal_case() == 5);
}

} // namespace

int main()
{
    return run({
        TEST(a_base_outlives_the_game_that_gave_it),
        TEST(adopting_a_c_handle_never_throws),
        TEST(each_handle_outlives_what_it_was_made_from),
        TEST(warn_and_progress_may_replace_themselves),
        TEST(a_callback_may_replace_its_context),
        TEST(a_callback_may_replace_its_model),
        TEST(stop_may_replace_itself_or_its_pilot),
        TEST(a_callback_cannot_take_its_model_from_the_pilot),
        TEST(a_callback_may_replace_its_strategy),
        TEST(a_pilot_keeps_its_stage_and_cost_in_a_new_model),
        TEST(a_model_is_marked_by_name_for_as_long_as_its_pilot_lasts),
    });
}
