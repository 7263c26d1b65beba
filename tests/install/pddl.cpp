// pddl DOMAIN PROBLEM: prints the worst case and the best case of a planning problem.
#include <admissible/admissible.hpp>

#include <iostream>

static std::string text(adm_total cost)
{
    return cost == ADM_INFINITY ? "inf" : std::to_string(cost);
}

int main(int argc, char **argv)
try {
    if (argc != 3)
        throw std::invalid_argument("usage: pddl DOMAIN PROBLEM");
    admissible::Context context;
    auto game = admissible::Pddl::read_files(context, argv[1], argv[2]).game();
    auto values = admissible::Values::solve(context, game);
    std::cout << "worst case " << text(values.aval(game.initial())) << ", best case "
              << text(values.cval(game.initial())) << '\n';
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 2;
}
