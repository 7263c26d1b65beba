/* admissible navigate */
#include "cli/navigation/protocol.h"
#include "cli/navigation/simulation.h"

adm_status command_navigate(struct job *job)
{
    struct navigation navigation;
    adm_status status = navigation_start(job, &navigation);
    if (status == ADM_OK)
        status = job->options.given[FLAG_SYS] ? simulation_run(&navigation)
                                              : protocol_serve(&navigation);
    if (status == ADM_OK)
        status = navigation_animate(&navigation);
    navigation_free(&navigation);
    return status;
}
