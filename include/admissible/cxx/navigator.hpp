/**
 * @file
 * C++: a robot with a body, among people. Link `admissible-worlds`.
 * @since 1.2
 */
#ifndef ADMISSIBLE_CXX_NAVIGATOR_HPP
#define ADMISSIBLE_CXX_NAVIGATOR_HPP

#include <admissible/cxx/task.hpp>
#include <admissible/navigator.h>

namespace admissible
{

/** #adm_navigator_settings, with the defaults to begin with. */
struct NavigatorSettings : adm_navigator_settings {
    /** The defaults. */
    NavigatorSettings() noexcept : adm_navigator_settings ADM_NAVIGATOR_DEFAULTS {}
};

/** What to do for one period, and whether something went wrong. */
struct Command : adm_command {
    /** Unless it is #ADM_OK, the velocity brakes, and Navigator::error() says why. */
    adm_status error;
};

/** #adm_robot, at rest on 0,0 and with its size set. @since 1.3 */
struct RobotReport : adm_robot {
    /** All else is 0. */
    RobotReport() noexcept : adm_robot{sizeof(adm_robot), 0, 0, 0, 0, 0, 0, 0} {}
};

/** As Command, for either drive. @since 1.3 */
struct Steering : adm_steering {
    /** Unless it is #ADM_OK, the command brakes, and Navigator::error() says why. */
    adm_status error;
};

/** A corner of the planned way. @since 1.3 */
struct WayCorner {
    double x; /**< In the map's frame. */
    double y; /**< Likewise. */
};

/**
 * A robot among people; see navigator.h. It works with the context that it was made with. So that
 * a control loop always has a velocity to send, tick(), drive() and their vetting give their errors
 * in the result.
 */
class Navigator : public Handle<adm_navigator, adm_navigator_destroy>
{
public:
    /** An empty handle. */
    Navigator() = default;
    /** As adm_navigator_create(). */
    explicit Navigator(Context &context,
                       const adm_navigator_settings &settings = NavigatorSettings())
        : Handle(detail::make<Handle>(context, adm_navigator_create, &settings)),
          host_(detail::host(context))
    {
    }

    /** As adm_navigator_read_map(). */
    void read_map(const Name &path, adm_layer layer = ADM_LAYER_MAP)
    {
        detail::call(host_, adm_navigator_read_map, share().get(), layer, path.get());
    }
    /** As adm_navigator_set_map(). It sets the struct's `size` for you. */
    void set_map(adm_ros_occupancy occupancy, adm_layer layer = ADM_LAYER_MAP)
    {
        occupancy.size = sizeof occupancy;
        detail::call(host_, adm_navigator_set_map, share().get(), layer, &occupancy);
    }
    /** As adm_navigator_set_map() with no occupancy. */
    void remove_map(adm_layer layer = ADM_LAYER_MAP)
    {
        detail::must(host_, adm_navigator_set_map(get(), layer, nullptr));
    }
    /** As adm_navigator_set_goal(). */
    void set_goal(double x, double y) { detail::must(host_, adm_navigator_set_goal(get(), x, y)); }
    /** As adm_navigator_set_goal_pose(). @since 1.3 */
    void set_goal_pose(double x, double y, double yaw)
    {
        detail::must(host_, adm_navigator_set_goal_pose(get(), x, y, yaw));
    }
    /** As adm_navigator_limit_speed(). @since 1.3 */
    void limit_speed(double speed) { detail::must(host_, adm_navigator_limit_speed(get(), speed)); }
    /** As adm_navigator_mark(). */
    void mark(const Name &atom, double x, double y)
    {
        detail::must(host_, adm_navigator_mark(get(), atom.get(), x, y));
    }
    /** As adm_navigator_set_task(). An empty @p task is none. */
    void set_task(const Task &task)
    {
        detail::call(host_, adm_navigator_set_task, share().get(), task.get());
    }
    /** As adm_navigator_block(). */
    void block(double x0, double y0, double x1, double y1)
    {
        detail::must(host_, adm_navigator_block(get(), x0, y0, x1, y1));
    }
    /** As adm_navigator_clear(). */
    void clear(double x0, double y0, double x1, double y1)
    {
        detail::must(host_, adm_navigator_clear(get(), x0, y0, x1, y1));
    }
    /** As adm_navigator_scan(), with the fields of #adm_scan. @since 1.3 */
    void scan(double x, double y, double angle, double step, double most, View<float> ranges)
    {
        const adm_scan sweep{sizeof sweep, x, y, angle, step, most, ranges.data(), ranges.size()};
        detail::must(host_, adm_navigator_scan(get(), &sweep));
    }

    /**
     * As adm_navigator_tick(). It does not throw: what the progress callback throws is dropped, and
     * the error is then #ADM_ERROR_CANCELLED.
     */
    [[nodiscard]] Command tick(const adm_body &robot, View<adm_body> people = {}) noexcept
    {
        return answer(Command{}, adm_navigator_tick, &robot, people);
    }
    /** As adm_navigator_drive(). Like tick(), it does not throw. @since 1.3 */
    [[nodiscard]] Steering drive(const adm_robot &robot, View<adm_body> people = {}) noexcept
    {
        return answer(sized(), adm_navigator_drive, &robot, people);
    }
    /** As adm_navigator_drive() with no robot, for a period with no pose. @since 1.3 */
    [[nodiscard]] Steering brake() noexcept
    {
        return answer(sized(), adm_navigator_drive, nullptr, {});
    }
    /** As adm_navigator_vet(). */
    [[nodiscard]] Command vet(double vx, double vy) noexcept
    {
        Command command{};
        command.error = adm_navigator_vet(get(), vx, vy, &command);
        return command;
    }
    /** As adm_navigator_vet_drive(). @since 1.3 */
    [[nodiscard]] Steering vet_drive(double first, double second) noexcept
    {
        Steering steering = sized();
        steering.error = adm_navigator_vet_drive(get(), first, second, &steering);
        return steering;
    }
    /** As adm_navigator_sent(). @since 1.3 */
    void sent(double first, double second)
    {
        detail::must(host_, adm_navigator_sent(get(), first, second));
    }
    /** As adm_navigator_way(): all its corners, or none if there is no way. @since 1.3 */
    std::vector<WayCorner> way() const
    {
        const size_t count = adm_navigator_way(get(), nullptr, 0);
        std::vector<double> numbers(2 * count);
        adm_navigator_way(get(), numbers.data(), count);
        std::vector<WayCorner> corners(count);
        for (size_t i = 0; i < count; i++)
            corners[i] = {numbers[2 * i], numbers[2 * i + 1]};
        return corners;
    }
    /** As adm_navigator_candidate(): NULL past the last. */
    const adm_candidate *candidate(uint32_t index) const noexcept
    {
        return adm_navigator_candidate(get(), index);
    }
    /** The context's last error, as adm_context_error(). */
    std::string_view error() const noexcept
    {
        return adm_context_error(host_ ? host_->context.get() : nullptr);
    }

private:
    static Steering sized() noexcept
    {
        Steering steering{};
        steering.size = sizeof(adm_steering);
        return steering;
    }

    template <class Result, class Tick, class Report>
    Result answer(Result result, Tick call, Report robot, View<adm_body> people) noexcept
    {
        const detail::SharedHost held = host_; // a callback may let go of it
        result.error = call(share().get(), robot, people.data(), people.size(), &result);
        if (held)
            held->thrown = nullptr;
        return result;
    }

    detail::SharedHost host_;
};

} // namespace admissible

#endif
