; Three boxes come in on a belt, and belong in two bins.
(define (problem sort)
  (:domain cell)
  (:objects arm - robot  red green blue - box  belt left right - place)
  (:init (at arm belt) (at red belt) (at green belt) (at blue belt))
  (:goal (and (at red left) (at green left) (at blue right))))
