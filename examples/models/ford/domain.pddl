; A walker may take a road, or wade into a ford and perhaps have to turn back.
(define (domain ford)
  (:types place)
  (:predicates (at ?p - place) (road ?from ?to - place) (ford ?from ?to - place))
  (:action walk
    :parameters (?from ?to - place)
    :precondition (and (at ?from) (road ?from ?to))
    :effect (and (not (at ?from)) (at ?to)))
  (:action wade
    :parameters (?from ?to - place)
    :precondition (and (at ?from) (ford ?from ?to))
    :effect (oneof (and (not (at ?from)) (at ?to))
                   (and))))
