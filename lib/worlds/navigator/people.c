/* The people whom a tick minds, and what Env can charge for them: the delay if they get in the way.
 * It is dearer the less they must stray from their forecasts to do so. */
#include "worlds/navigator/scene.h"

/* Where a person is, from the robot, when the two are nearest during a leg. */
struct meeting {
    struct adm_xy at;
    double time;
    double wide, narrow; /* the two reaches then */
    double radii;        /* an outline counts as the disc in which it turns */
};

/* Tells whether they come within a reach, if the robot may also be `range` from its leg. */
static inline bool meets(const struct adm_vehicle *vehicle, const struct adm_person *person,
                         const struct adm_leg *leg, double range, struct meeting *meeting)
{
    struct adm_xy at = adm_minus(adm_along(person->place, person->velocity, leg->start), leg->from);
    struct adm_xy closing = adm_minus(person->velocity, leg->velocity);
    double after = adm_closest_time(at, closing, leg->duration);
    double time = leg->start + (range > 0 ? leg->duration : after);
    *meeting = (struct meeting){adm_along(at, closing, after), time,
                                ADM_WIDE_REACH + ADM_WIDE_GROWTH * (1 + person->speed) * time,
                                ADM_NARROW_REACH + ADM_NARROW_GROWTH * time,
                                adm_turning_room(vehicle) + vehicle->settings.person_radius};
    double reach = adm_max(meeting->wide * (1 + ADM_WIDE_IN_FRONT), meeting->narrow);
    return adm_dot(meeting->at, meeting->at) < adm_squared(range + meeting->radii + reach);
}

adm_status adm_scene_gather_people(struct adm_scene *scene, struct adm_standing *standing,
                                   const adm_body *people, size_t count)
{
    struct adm_guard *guard = &scene->guard;
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    double time = adm_first_step_time(vehicle) + adm_max(ADM_HOLDING_TIME, ADM_SECOND_STEP);
    struct adm_leg anywhere = {scene->start.pose.place, {0, 0}, guard->history->lag, time};
    double longest = 0;
    double reach = adm_guard_reach(vehicle, &longest) + settings->person_radius + settings->error;
    reach += settings->surprise * longest;
    scene->people_count = guard->people_count = 0;
    scene->is_free = true;
    for (size_t i = 0; i < count; i++) {
        struct adm_person person = adm_person_of(people[i]);
        person.is_avoided =
            person.speed < ADM_STANDING_SPEED &&
            adm_standing_at(standing, settings->error, person.place) >= ADM_STANDING_TIME;
        struct adm_xy at = adm_minus(person.place, guard->pose.place);
        bool is_guarded = adm_least_distance(at, person.velocity, longest) <= reach;
        if (!is_guarded &&
            (person.is_avoided ||
             !meets(vehicle, &person, &anywhere, settings->speed * time, &(struct meeting){0})))
            continue;
        ADM_TRY(adm_block_reserve(scene->planner->context, &scene->people, scene->people_count + 1,
                                  sizeof person));
        scene->is_free &= person.is_avoided && !(is_guarded && scene->brakes_ahead);
        size_t place = is_guarded ? guard->people_count++ : scene->people_count;
        scene->people[scene->people_count] = person;
        scene->people[scene->people_count++] = scene->people[place];
        scene->people[place] = person;
    }
    guard->people = scene->people;
    return ADM_OK;
}

static double delay_at(const struct adm_person *person, const struct meeting *meeting)
{
    double distance = adm_length(meeting->at);
    double gap = distance - meeting->radii;
    double ahead =
        -adm_dot(meeting->at, person->velocity) / (distance * adm_max(person->speed, 1) + 1e-9);
    double wide = adm_max(1 - gap / (meeting->wide * (1 + ADM_WIDE_IN_FRONT * ahead)), 0);
    double narrow = adm_clamp(1 - gap / meeting->narrow, 0, 2);
    return ADM_WIDE_DELAY * (ADM_WIDE_AT_REST + adm_min(person->speed, 1)) * adm_squared(wide) /
               (1 + ADM_WIDE_FADING * meeting->time) +
           ADM_NARROW_DELAY * adm_squared(narrow) /
               (1 + ADM_NARROW_FADING * adm_squared(meeting->time));
}

double adm_delay(const struct adm_scene *scene, const struct adm_leg *legs, size_t count)
{
    double delay = 0;
    for (const struct adm_person *person = scene->people;
         person < scene->people + scene->people_count; person++) {
        double most = 0;
        struct meeting meeting;
        for (size_t i = 0; !person->is_avoided && i < count; i++)
            if (meets(scene->guard.vehicle, person, &legs[i], 0, &meeting))
                most = adm_max(most, delay_at(person, &meeting));
        delay += most;
    }
    return delay * scene->delay_weight;
}
