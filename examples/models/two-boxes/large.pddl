; Five boxes and nine places. Its product with visit-4.ltlf has over a million states.
(define (problem five-boxes)
  (:domain two-boxes)
  (:objects b0 b1 b2 b3 b4 - box
            l0 l1 - place
            l6 l7 l8 l9 l10 l11 l12 - shared)
  (:init
    (on b0 l0) (on b1 l6) (on b2 l7) (on b3 l8) (on b4 l9)
    (= (effort l0) 3) (= (effort l1) 3)
    (= (effort l6) 1) (= (effort l7) 1) (= (effort l8) 1) (= (effort l9) 1)
    (= (effort l10) 1) (= (effort l11) 1) (= (effort l12) 1))
  (:metric minimize (total-cost)))
