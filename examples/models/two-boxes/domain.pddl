; A robot arm moves boxes. Some places are its own and dear; a human shares the cheap ones.
; After Muvvala, Ho and Lahijanian, IJCAI 2025. Run it with --env-actions human-move.
(define (domain two-boxes)
  (:requirements :adl :action-costs)
  (:types box place - object
          shared - place)
  (:predicates
    (on ?b - box ?p - place)
    (ready ?b - box)                    ; the robot is about to grasp it
    (holding ?b - box)
    (over ?p - place))                  ; where the held box is
  (:functions (total-cost) (effort ?p - place))

  (:action transit
    :parameters (?b - box ?p - place)
    :precondition (and (on ?b ?p) (not (ready ?b))
                       (forall (?other - box) (not (holding ?other))))
    :effect (and (forall (?other - box) (not (ready ?other))) (ready ?b)
                 (increase (total-cost) (effort ?p))))

  (:action grasp
    :parameters (?b - box ?p - place)
    :precondition (and (ready ?b) (on ?b ?p))
    :effect (and (not (ready ?b)) (not (on ?b ?p)) (holding ?b) (over ?p)
                 (increase (total-cost) (effort ?p))))

  (:action transfer
    :parameters (?b - box ?to - place)
    :precondition (and (holding ?b) (not (over ?to))
                       (forall (?other - box) (not (on ?other ?to))))
    :effect (and (forall (?from - place) (not (over ?from))) (over ?to)
                 (increase (total-cost) (effort ?to))))

  (:action release
    :parameters (?b - box ?p - place)
    :precondition (and (holding ?b) (over ?p)
                       (forall (?other - box) (not (on ?other ?p))))
    :effect (and (not (holding ?b)) (not (over ?p)) (on ?b ?p)
                 (increase (total-cost) (effort ?p))))

  (:action human-move
    :parameters (?b - box ?from ?to - shared)
    :precondition (and (on ?b ?from) (not (ready ?b))
                       (forall (?other - box) (not (on ?other ?to))))
    :effect (and (not (on ?b ?from)) (on ?b ?to))))
