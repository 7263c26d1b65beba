; An arm sorts boxes, and a person may move them too. Run it with --env-actions move.
; Each action of the arm costs 1. A box that it holds is at the arm.
(define (domain cell)
  (:requirements :adl :non-deterministic)
  (:types box robot place)
  (:predicates (at ?thing - (either box robot) ?where - (either place robot)))

  (:action go
    :parameters (?r - robot ?to - place)
    :precondition (not (at ?r ?to))
    :effect (and (forall (?p - place) (not (at ?r ?p))) (at ?r ?to)))

  ; A grasp may slip, and change nothing.
  (:action pick
    :parameters (?b - box ?r - robot)
    :precondition (and (exists (?p - place) (and (at ?r ?p) (at ?b ?p)))
                       (forall (?other - box) (not (at ?other ?r))))
    :effect (oneof (and (forall (?p - place) (not (at ?b ?p))) (at ?b ?r))
                   (and)))

  (:action drop
    :parameters (?b - box ?p - place)
    :precondition (exists (?r - robot) (and (at ?b ?r) (at ?r ?p)))
    :effect (and (forall (?r - robot) (not (at ?b ?r))) (at ?b ?p)))

  ; The person keeps clear of the arm.
  (:action move
    :parameters (?b - box ?from ?to - place)
    :precondition (and (at ?b ?from) (not (= ?from ?to))
                       (forall (?r - robot) (not (or (at ?r ?from) (at ?r ?to)))))
    :effect (and (not (at ?b ?from)) (at ?b ?to))))
