; A robot arm builds an arch, and a human may undo its work.
; After Muvvala, Ho and Lahijanian, IJCAI 2025. Run it with --env-actions put-back.
(define (domain arch)
  (:requirements :adl :action-costs)
  (:types block place)
  (:predicates
    (on ?b - block ?p - place)
    (ready ?b - block)                  ; the robot is about to grasp it
    (holding ?b - block)
    (over ?p - place)                   ; where the held block is
    (home ?b - block ?p - place)
    (rests-on ?top ?base - place))
  (:functions (total-cost) (transfer-cost ?b - block))

  (:action transit
    :parameters (?b - block ?p - place)
    :precondition (and (on ?b ?p) (not (ready ?b))
                       (forall (?other - block) (not (holding ?other))))
    :effect (and (forall (?other - block) (not (ready ?other))) (ready ?b)
                 (increase (total-cost) 1)))

  (:action grasp
    :parameters (?b - block ?p - place)
    :precondition (and (ready ?b) (on ?b ?p)
                       (not (exists (?top - place ?other - block)
                              (and (rests-on ?top ?p) (on ?other ?top)))))
    :effect (and (not (ready ?b)) (not (on ?b ?p)) (holding ?b) (over ?p)
                 (increase (total-cost) 1)))

  (:action transfer
    :parameters (?b - block ?to - place)
    :precondition (and (holding ?b) (not (over ?to))
                       (forall (?other - block) (not (on ?other ?to))))
    :effect (and (forall (?from - place) (not (over ?from))) (over ?to)
                 (increase (total-cost) (transfer-cost ?b))))

  (:action release
    :parameters (?b - block ?p - place)
    :precondition (and (holding ?b) (over ?p)
                       (forall (?other - block) (not (on ?other ?p)))
                       (forall (?base - place)
                         (imply (rests-on ?p ?base) (exists (?other - block) (on ?other ?base)))))
    :effect (and (not (holding ?b)) (not (over ?p)) (on ?b ?p)
                 (increase (total-cost) 1)))

  ; The human's move.
  (:action put-back
    :parameters (?b - block ?from ?home - place)
    :precondition (and (on ?b ?from) (not (ready ?b)) (home ?b ?home)
                       (forall (?other - block) (not (on ?other ?home)))
                       (not (exists (?top - place ?other - block)
                              (and (rests-on ?top ?from) (on ?other ?top)))))
    :effect (and (not (on ?b ?from)) (on ?b ?home))))
