; Only the robot reaches l0 and l1. There is no goal: give it a task.
(define (problem two-boxes)
  (:domain two-boxes)
  (:objects b0 b1 - box
            l0 l1 - place
            l6 l7 l8 l9 - shared)
  (:init
    (on b0 l0) (on b1 l6)
    (= (effort l0) 3) (= (effort l1) 3)
    (= (effort l6) 1) (= (effort l7) 1) (= (effort l8) 1) (= (effort l9) 1))
  (:metric minimize (total-cost)))
