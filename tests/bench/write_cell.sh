#!/bin/sh
# Writes a cell in which an arm sorts boxes beside a person, and prints its goal as a task.
#
#   tests/bench/write_cell.sh BOXES PLACES MOVES
#
# The files are cell.pddl and sort.pddl, here. The boxes start on the first places, and belong on
# the last in reverse order. The first BOXES / 2 places are a shelf, where a step costs 3 and not 1.
# Among the others the person may `shift` a box, MOVES times in all, or without end if that is `any`.
set -eu

boxes=$(seq "$1")
places=$(seq "$2")
case $3 in
any) turns=0 spend='(then n0 n0)' ;;
*) turns=$3 spend=$(for n in $(seq "$3"); do echo "(then n$n n$((n - 1)))"; done) ;;
esac

cat >cell.pddl <<'END'
(define (domain cell)
  (:types box place number - object table - place)
  (:predicates (at ?b - box ?p - place) (clear ?p - place) (empty) (aimed ?b - box) (held ?b - box)
               (above ?p - place) (shifts ?n - number) (then ?n ?m - number))
  (:functions (total-cost) (price ?p - place))
  (:action reach :parameters (?b - box ?p - place)
    :precondition (and (empty) (at ?b ?p))
    :effect (and (aimed ?b) (not (empty)) (increase (total-cost) (price ?p))))
  (:action lift :parameters (?b - box ?p - place)
    :precondition (and (aimed ?b) (at ?b ?p))
    :effect (and (held ?b) (above ?p) (clear ?p) (not (aimed ?b)) (not (at ?b ?p))
                 (increase (total-cost) (price ?p))))
  (:action carry :parameters (?b - box ?p ?q - place)
    :precondition (and (held ?b) (above ?p) (clear ?q) (not (= ?p ?q)))
    :effect (and (above ?q) (not (above ?p)) (increase (total-cost) (price ?q))))
  (:action lower :parameters (?b - box ?p - place)
    :precondition (and (held ?b) (above ?p) (clear ?p))
    :effect (and (at ?b ?p) (empty) (not (held ?b)) (not (above ?p)) (not (clear ?p))
                 (increase (total-cost) (price ?p))))
  (:action shift :parameters (?b - box ?p ?q - table ?n ?m - number)
    :precondition (and (shifts ?n) (then ?n ?m) (at ?b ?p) (clear ?q) (not (aimed ?b)))
    :effect (and (not (shifts ?n)) (shifts ?m)
                 (at ?b ?q) (clear ?p) (not (at ?b ?p)) (not (clear ?q)))))
END

{
    echo '(define (problem sort) (:domain cell) (:objects'
    for b in $boxes; do echo "b$b - box"; done
    for p in $places; do [ "$p" -gt $(($1 / 2)) ] && echo "p$p - table" || echo "p$p - place"; done
    for n in $(seq 0 "$turns"); do echo "n$n - number"; done
    echo ") (:init (empty) (shifts n$turns) $spend"
    for p in $places; do
        echo "(= (price p$p) $((p > $1 / 2 ? 1 : 3)))"
        [ "$p" -gt "$1" ] && echo "(clear p$p)" || echo "(at b$p p$p)"
    done
    echo ') (:goal (and'
    for b in $boxes; do echo "(at b$b p$(($2 + 1 - b)))"; done
    echo ')) (:metric minimize (total-cost)))'
} >sort.pddl

echo "F(at(b1,p$2) & F($(for b in $boxes; do printf 'at(b%d,p%d) & ' "$b" $(($2 + 1 - b)); done)true))"
