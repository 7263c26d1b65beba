; Three boxes and a cylinder, b3. The arch's legs are l4 and l5, and its top is l6.
(define (problem arch)
  (:domain arch)
  (:objects b0 b1 b2 b3 - block
            l0 l1 l2 l3 l4 l5 l6 - place)
  (:init
    (on b0 l0) (on b1 l1) (on b2 l2) (on b3 l3)
    (home b0 l0) (home b1 l1) (home b2 l2) (home b3 l3)
    (rests-on l6 l4) (rests-on l6 l5)
    (= (transfer-cost b0) 1) (= (transfer-cost b1) 1) (= (transfer-cost b2) 1)
    (= (transfer-cost b3) 2))
  (:goal (and (on b0 l4) (on b1 l5) (or (on b2 l6) (on b3 l6))))
  (:metric minimize (total-cost)))
