// The C++ header on games, tasks, values, runs, models and checks.
#include "cxx/harness.hpp"

#include <filesystem>
#include <unistd.h>

struct Pose {
    float x;
};
template <> inline constexpr bool admissible::is_state<Pose> = true;

namespace
{

using Actions = std::vector<adm_action>;
constexpr adm_objective winning = ADM_OBJECTIVE_ADMISSIBLE_WINNING;

static_assert(!std::is_copy_constructible_v<adm::Game> &&
              !std::is_copy_constructible_v<adm::Context>);
static_assert(std::is_nothrow_move_constructible_v<adm::Pilot<Rung>>);
static_assert(std::is_trivially_copyable_v<adm::Cursor>);
static_assert(std::is_constructible_v<adm::Cursor, const adm::Transducer &, int>);
static_assert(!std::is_constructible_v<adm::Cursor, adm::Transducer, int>, "it would dangle");

adm::Game door(adm::Context &context)
{
    return adm::Game::read_file(context, "examples/games/door.game");
}

Actions allowed(const adm::Cursor &run)
{
    return {run.allowed().begin(), run.allowed().end()};
}

void errors_carry_the_status_the_message_and_the_place(adm::Context &context)
{
    auto error = THROWN(adm::Error, adm::Game::read(context, "sys a\ngoal  b\n", "t.game"));
    CHECK(error.status() == ADM_ERROR_INPUT && error.line() == 2 && error.column() == 7);
    CHECK(std::string_view(error.what()).substr(0, 11) == "t.game:2:7:");
    FAILS(ADM_ERROR_IO, "absent.game", adm::Game::read_file(context, std::string("absent.game")));
    FAILS(ADM_ERROR_INPUT, "", adm::Task::read(context, {}));
    FAILS(ADM_ERROR_ARGUMENT, "adm_game_read",
          context.throw_on_error(adm_game_read(context.get(), "", 0, nullptr, nullptr)));
    context.set_cost_scale(3);
    CHECK(context.cost_scale() == 3 && door(context).edge(0, 1).cost == 30);
    CHECK(context.cost_rounding());
    context.set_cost_rounding(false);
    CHECK(!context.cost_rounding());
    context.set_limit(ADM_LIMIT_STATES, 4);
    CHECK(context.limit(ADM_LIMIT_STATES) == 4 && context.memory() > 0);
    FAILS(ADM_ERROR_LIMIT, "4", adm::Game::explore(context, Rung{0}, ladder));
}

void handles_own_move_and_refuse_when_empty(adm::Context &context)
{
    const size_t before = held;
    adm_game *raw = nullptr;
    context.throw_on_error(adm_game_read_file(context.get(), "examples/games/door.game", &raw));
    adm::Game first(raw);
    adm::Game second;
    std::swap(first, second);
    CHECK(!first && second && second.get() == raw && first.state_count() == 0 && !second.base());
    FAILS(ADM_ERROR_ARGUMENT, "adm_values_solve", adm::Values::solve(context, first));
    CHECK(second.unroll(context, 3).base().get() == raw);
    second = {};
    CHECK(held == before);

    FAILS(ADM_ERROR_ARGUMENT, "", adm::Builder().finish());
    FAILS(ADM_ERROR_ARGUMENT, "", adm::Model<Rung>().look({0}, 9));
    FAILS(ADM_ERROR_ARGUMENT, "", adm::Pilot<Rung>().set_stop([] { return true; }));
    FAILS(ADM_ERROR_ARGUMENT, "", adm::Cursor().take(0));
    CHECK(adm::Cursor().done() && adm::Cursor().allowed().empty());
    adm::Context none(static_cast<adm_context *>(nullptr));
    FAILS(ADM_ERROR_ARGUMENT, "", none.set_warn([](auto) {}));
    FAILS(ADM_ERROR_ARGUMENT, "", adm::Model<Rung>(none, ladder));
}

void a_built_game_is_written_and_read_back(adm::Context &context)
{
    adm::Builder builder(context);
    adm_state a = builder.add_state(ADM_PLAYER_SYS, std::string_view("abc", 1));
    adm_state b = builder.add_state(ADM_PLAYER_ENV);
    builder.add_edge(a, b, 7, "go");
    builder.add_atom("never");
    builder.add_label(b, "there");
    builder.set_goal(b);
    FAILS(ADM_ERROR_INPUT, "initial", builder.finish());
    builder.set_initial(builder.find_state("a"));
    auto built = builder.finish();
    CHECK(built.state_name(a) == "a" && built.state_name(b).empty());

    std::string text;
    built.write(context, [&](std::string_view piece) { return !text.append(piece).empty(); });
    auto game = adm::Game::read(context, text);
    CHECK(game.state_count() == 2 && game.edge_count() == 1 && game.goal_count() == 1);
    CHECK(game.initial() == game.find_state("a") && game.is_goal(b) &&
          game.owner(b) == ADM_PLAYER_ENV);
    CHECK(game.action_count(a) == 1 && game.find_action(a, game.action_name(a, 0)) == 0);
    CHECK(game.edge(a, 0).target == b && game.edge(a, 0).cost == 7);
    CHECK(game.atom_count() == 2 && game.label_count(b) == 1 &&
          game.atom_name(game.label(b, 0)) == "there");
    auto unrolled = game.unroll(context, 9);
    CHECK(unrolled.spent(1) == 7 && unrolled.origin(1) == b);
    FAILS(ADM_ERROR_IO, "", game.write(context, [](auto) { return false; }));
}

void states_keep_their_type(adm::Context &context)
{
    auto game = adm::Game::explore(context, std::vector<Rung>{{4}, {0}}, ladder);
    CHECK(game.state_count() == top + 1 && game.state_as<Rung>(game.initial()).height == 4);
    CHECK(game.state_name(game.find(Rung{7})) == "rung7" && game.find(Rung{11}) == ADM_NONE);
    CHECK(game.find(game.state_as<adm::Bytes>(1)) == 1);
    FAILS(ADM_ERROR_ARGUMENT, "4 bytes here, not 8", game.state_as<uint64_t>(0));
    FAILS(ADM_ERROR_ARGUMENT, "4 bytes here, not 1", game.find('a'));
    FAILS(ADM_ERROR_ARGUMENT, "no such state", game.state_as<Rung>(99));
    FAILS(ADM_ERROR_INPUT, "owner", adm::Game::explore(context, 0, [](int, auto &) {}));

    auto halves = [limit = std::make_unique<float>(1.0F)](Pose at, auto &next) {
        next.set_owner(ADM_PLAYER_SYS);
        if (at.x > *limit)
            next.add_edge({at.x / 2}, 1);
    };
    CHECK(adm::Game::explore(context, Pose{8}, halves).state_count() == 4);
    auto doubles = [](uint32_t at, adm::Expansion<uint32_t> &next) {
        next.set_owner(ADM_PLAYER_SYS);
        next.add_edge(at * 2 % 7, 1);
    };
    CHECK(adm::Game::explore_numbers(context, 1, 7, doubles).state_count() == 3);
}

void values_have_regret_and_levels(adm::Context &context)
{
    auto values = adm::Values::solve(context, door(context), ADM_VALUES_REGRET);
    CHECK(values.aval(0) == 10 && values.cval(0) == 1 && values.find_acval(context, 0) == 10);
    CHECK(values.region(0) == ADM_REGION_WINNING && values.action(0, ADM_MEMORYLESS_WCO) == 1);
    FAILS(ADM_ERROR_ARGUMENT, "", values.value(0, ADM_VALUE_ACVAL));
    auto front = values.front(0);
    CHECK(!front.empty() && front[0].worst == 10 && front[0].regret == 9);
    CHECK(values.regret(0, 10) == 9 && values.regret(0) == front.back().regret);
    auto transducer = adm::Transducer::from_values(context, values, ADM_OBJECTIVE_LEAST_REGRET);
    adm::Cursor run(transducer, 10);
    CHECK(run.regret() == 9 && run.regret_after(1) == 9 && allowed(run) == Actions{1});

    auto ledge = adm::Game::read_file(context, "examples/games/door-or-ledge.game");
    values = adm::Values::solve(context, ledge, 0, ADM_RISK_AVOID);
    CHECK(values.risk() == ADM_RISK_AVOID && values.level(0) == ADM_LEVEL_RECOVERABLE);
    CHECK(values.strikes(0, 1) && !values.strikes(0, 0));
    transducer = adm::Transducer::solve(context, ledge, winning, ADM_RISK_AVOID);
    run = adm::Cursor(transducer, 9);
    CHECK(transducer.risk() == ADM_RISK_AVOID && run.level() == ADM_LEVEL_RECOVERABLE);
    CHECK(run.strikes(1) && run.explain(1).reason == ADM_REASON_STRUCK);
}

void a_run_gives_its_allowed_actions_as_a_range(adm::Context &context)
{
    auto game = door(context);
    auto transducer = adm::Transducer::solve(context, game, winning);
    const adm_state hall = transducer.find_state("hall");
    const adm_state at_door = transducer.find_state("door");
    CHECK(allowed(adm::Cursor(transducer, 10)) == Actions{1});
    CHECK(allowed(adm::Cursor(transducer, 9)) == Actions{0});
    CHECK(allowed(adm::Cursor::start_at(transducer, at_door, 9)) == Actions{0, 1});

    adm::Cursor run(transducer, 20);
    CHECK(run.allowed().size() == 2 && run.action_count() == 3 && !run.allows(2));
    CHECK(run.worst() == 10 && run.hope() == 1 && run.budget() == 20 &&
          run.region() == ADM_REGION_WINNING);
    FAILS(ADM_ERROR_NOT_ALLOWED, adm_status_text(ADM_ERROR_NOT_ALLOWED), run.take(2));
    std::string names;
    for (adm_action action : adm::Cursor(run).allowed())
        names += run.action_name(action);
    CHECK(names == "knockcorridor" && run.action_to(at_door) == run.find_action("knock"));
    CHECK(run.edge(2).cost == 12 && run.choose(ADM_CHOICE_CAUTIOUS) == 1);

    run.take(run.choose(ADM_CHOICE_BOLD));
    CHECK(run.turn() == ADM_PLAYER_ENV && run.spent() == 1 && run.promise() == 10);
    CHECK(!run.try_observe(at_door) && run.try_observe(hall) && run.state() == hall);
    run.restart(at_door);
    run.observe(hall);
    run.set_remaining(12);
    run.force(2);
    CHECK(run.outcome() == ADM_OUTCOME_REACHED && run.spent() == 13 && run.allowed().empty());
    FAILS(ADM_ERROR_FINISHED, "", static_cast<void>(run.try_observe(hall)));

    std::vector<size_t> lengths;
    adm::walk(context, adm::Cursor(transducer, 3), [&](const adm::Cursor &at, auto history) {
        lengths.push_back(history.size());
        return at.spent() < 1;
    });
    CHECK(lengths == std::vector<size_t>{0, 2});
}

void an_image_runs_from_a_file_and_in_place(adm::Context &context)
{
    auto game = adm::Game::explore(context, Rung{0}, ladder);
    auto solved = adm::Transducer::solve(context, game, winning);
    auto path = std::filesystem::temp_directory_path() / ("cxx" + std::to_string(getpid()));
    game.write_file(context, path);
    CHECK(adm::Game::read_file(context, path).state_count() == top + 1);
    solved.write_image_file(context, path);
    auto loaded = adm::Transducer::read_image_file(context, path);
    std::filesystem::remove(path);
    CHECK(loaded.objective() == winning && loaded.state_count() == top + 1);
    CHECK(loaded.state_name(loaded.find(Rung{3})) == "rung3" &&
          loaded.state_as<Rung>(0).height == 0);

    std::string bytes;
    solved.write_image(context,
                       [&](std::string_view piece) { return !bytes.append(piece).empty(); });
    adm_image image;
    auto opened = adm::Transducer::open_image(image, bytes.data(), bytes.size());
    CHECK(adm::Cursor(opened, 99).worst() == 15);
    adm_image other;
    FAILS(ADM_ERROR_ARGUMENT, "aligned",
          adm::Transducer::open_image(other, &bytes[4], bytes.size() - 4));
}

void a_run_on_a_task_is_carried_over(adm::Context &context)
{
    auto task = adm::Task::read(context, "F(rest & F top)");
    CHECK(task.atom_count() == 2 && task.atom_name(1) == "top" && !task.text().empty());
    CHECK(task.accepts(context, {{true, false}, {false, true}}));
    CHECK(!task.accepts(context, {{false, true}, {true, false}}));
    FAILS(ADM_ERROR_ARGUMENT, "2 atoms, but a letter has 1", task.accepts(context, {{true}}));

    auto game = adm::Game::explore(context, Rung{0}, ladder);
    auto first = adm::Transducer::solve(context, game.product(context, task), winning);
    adm::Cursor run(first, 99);
    for (int leap = 0; leap < 3; leap++)
        run.take(1);
    auto product = adm::product_from(context, game, run.state(), run);
    auto second = adm::Transducer::solve(context, product, winning);
    run.carry(second, run.state());
    first = {};
    CHECK(run.worst() == 15 && product.origin(run.product_state()) == game.find(Rung{6}));

    adm::Model<Rung> model(context, ladder);
    model.add_atom("rest");
    FAILS(ADM_ERROR_INPUT, "top", model.set_task(task));
    model.add_atom("top");
    model.set_task(task);
    CHECK(model.next_stage(ADM_STAGE_START, {true, true}) == ADM_STAGE_DONE);
    auto seen = model.look({6}, 99, ADM_INFINITY, run);
    auto third = adm::Transducer::solve(context, seen, winning);
    run.carry(third, seen.base().find(Rung{6}));
    CHECK(run.spent() == 9 && run.worst() == 15 && run.hope() == 11);
}

void a_look_is_bounded_by_the_estimate(adm::Context &context)
{
    adm::Model<Rung> model(context, ladder, rounds_left);
    adm_cost cost = 0;
    CHECK(model.follow({2}, 1, &cost).height == 4 && cost == 3 && model.state_name({2}) == "rung2");
    auto whole = model.look({0}, 99);
    CHECK(whole.is_exact() && whole.bounds(context).aval_high == 15);
    auto part = model.look({0}, 99, 1);
    CHECK(!part.is_exact() && part.is_frontier(part.find(Rung{2})));
    CHECK(part.bounds(context).cval_low == 5 && part.bounds(context).cval_high == ADM_INFINITY);
    adm::Model<adm_state> of_game(context, door(context));
    CHECK(of_game.state_name(of_game.follow(0, 0)) == "door");
}

void a_pilot_outlives_its_model_and_context(adm::Context &)
{
    adm::Pilot<Rung> pilot;
    bool late = false;
    {
        adm::Context own(allocate, nullptr);
        adm::Model<Rung> model(own, ladder, rounds_left);
        model.set_consistent();
        adm::Pilot made(model, winning, 99, 3);
        made.set_stop([&] { return late; });
        pilot = std::move(made);
    }
    FAILS(ADM_ERROR_ARGUMENT, "adm_pilot_set_risk", pilot.set_risk(static_cast<adm_risk>(3)));
    pilot.set_limit(ADM_LIMIT_STATES, 1000);
    CHECK(pilot.cursor().done() && pilot.tick({0}).worst() == 3 + 5 && pilot.sure_moves() == 3);
    CHECK(pilot.state_count() > 1 && pilot.edge_count() > 1);
    late = true;
    CHECK(pilot.tick({0}).worst() == 1 + 5 && pilot.sure_moves() == 1);
    pilot.set_stop(nullptr);
    pilot.take(0);
    pilot.observe({2}, 2);
    pilot.set_remaining(12);
    for (Rung at{2}; !pilot.tick(at).done(); at.height += 2)
        pilot.take(pilot.cursor().find_action("leap"));
    CHECK(pilot.stage() == ADM_STAGE_DONE && pilot.spent() == 15);
}

void marks_are_made_in_each_way_and_lead_the_nominal_choice(adm::Context &context)
{
    auto game = door(context);
    auto opens = game.mark_nominal(context, [](std::string_view name) { return name == "open"; });
    auto shut = opens.mark_nominal(context, [](std::string_view name) { return name != "open"; });
    auto hopeful = adm::Transducer::solve(context, opens, winning);
    auto wary = adm::Transducer::solve(context, shut, winning);
    adm::Cursor run(hopeful, 20);
    CHECK(run.nominal_case() == 1 && run.choose(ADM_CHOICE_NOMINAL) == 0);
    CHECK(adm::Cursor(wary, 20).choose(ADM_CHOICE_NOMINAL) == 1);
    run.take(0);
    adm_action other = 1 - run.find_action("open");
    CHECK(!run.is_nominal(other) && !opens.is_nominal(run.state(), other));
    CHECK(opens.mark_nominal(context, {}).is_nominal(run.state(), other));
    CHECK(!run.try_observe_env(run.state(), 2) && run.try_observe_env(0, 2) && run.state() == 0);
    CHECK(THROWN(int, game.mark_nominal(context, [](auto) -> bool { throw 7; })) == 7);

    adm::Builder builder(context);
    builder.set_initial(builder.add_state(ADM_PLAYER_ENV));
    FAILS(ADM_ERROR_ARGUMENT, "no edge", builder.mark_nominal());
    builder.add_edge(0, 0, 1);
    builder.mark_nominal();
    builder.add_edge(0, 0, 2);
    CHECK(!builder.finish().is_nominal(0, 1));
    auto explored = adm::Game::explore(context, 0, [](int at, adm::Expansion<int> &expansion) {
        expansion.set_owner(ADM_PLAYER_ENV);
        expansion.add_edge(at, 1);
        expansion.mark_nominal();
        expansion.add_edge(at, 2);
    });
    CHECK(explored.is_nominal(0, 0) && !explored.is_nominal(0, 1));
}

void tables_and_lambdas_are_checked(adm::Context &context)
{
    auto game = door(context);
    auto values = adm::Values::solve(context, game, ADM_VALUES_ACVAL);
    adm::Strategy table(context, game);
    FAILS(ADM_ERROR_INPUT, "hall", table.check(context, values, 20));
    table.set(0, 2);
    auto report = table.check(context, values, 20);
    CHECK(!report.meets(winning) && report.mistake(winning) == ADM_MISTAKE_DOMINATED);
    CHECK(report.counterexample(winning)->better == 1 && report.in_class(ADM_CLASS_WINNING));
    table.set_at(0, 0, 1);
    report = table.check_regret(context, values, 20);
    CHECK(report.meets(winning) && report.regret() == 9 && report.position_count() > 0);
    CHECK((report.hindsight() != nullptr) == (report.least_regret() < 9));

    adm::Strategy twice(context, game,
                        [](adm_state, adm_total spent) { return spent < 2 ? 0U : 1U; });
    report = twice.check(context, values, 20);
    CHECK(report.best() == 1 && report.worst() == 12);
    adm::Strategy counting(
        context, game, 3, [](int knocks, adm_state, adm_total) { return knocks > 0 ? 0U : 1U; },
        [](int &knocks, adm_state state, adm_total, adm_action) { knocks -= state == 0; });
    CHECK(counting.check(context, values, 20).worst() == 13);
}

} // namespace

int main()
{
    return run({
        TEST(errors_carry_the_status_the_message_and_the_place),
        TEST(handles_own_move_and_refuse_when_empty),
        TEST(a_built_game_is_written_and_read_back),
        TEST(states_keep_their_type),
        TEST(values_have_regret_and_levels),
        TEST(a_run_gives_its_allowed_actions_as_a_range),
        TEST(an_image_runs_from_a_file_and_in_place),
        TEST(a_run_on_a_task_is_carried_over),
        TEST(a_look_is_bounded_by_the_estimate),
        TEST(a_pilot_outlives_its_model_and_context),
        TEST(marks_are_made_in_each_way_and_lead_the_nominal_choice),
        TEST(tables_and_lambdas_are_checked),
    });
}
