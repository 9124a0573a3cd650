//! What a student sees of each exercise before answering, and how an answer is marked.

mod support;

use nuptia_chart::{Point, Vec2};
use nuptia_figures::FIGURES;
use nuptia_scenario::{Attempt, Exercise, Figure, Question, Response, Task};
use std::rc::Rc;
use support::{csv, library, say, svg};

fn attempt(figure: &'static Figure, exercise: &Exercise) -> Attempt {
    let scene = exercise.scene(figure, &library());
    let task = Task::new(exercise.ask, Some(&scene));
    let task = task.unwrap_or_else(|why| panic!("{:?}: {}", exercise.text.id(), say(&why)));
    Attempt::new(Rc::new(Question { task, scene: Some(scene) }), None)
}

fn all() -> impl Iterator<Item = (&'static str, Attempt)> {
    FIGURES.iter().flat_map(|figure| {
        figure.exercises.iter().map(|it| (it.text.id().unwrap(), attempt(figure, it)))
    })
}

fn is_right(attempt: &Attempt, response: Response) -> bool {
    let recalled = attempt.question.task.recall(&response.stored());
    Attempt::new(attempt.question.clone(), recalled).verdict().unwrap().right.unwrap()
}

#[test]
fn the_computed_answer_is_right_and_expecting_no_change_is_wrong() {
    for (id, attempt) in all() {
        let scene = attempt.question.scene.as_ref().unwrap();
        let (right, wrong) = match &attempt.question.task {
            Task::Number(goal) | Task::Sliders(goal) => {
                println!("{id}: {} within {}", say(&goal.amount.into()), say(&goal.tolerance()));
                let start = goal.read(&scene.before).filter(|_| scene.end.is_some());
                (Response::Number(goal.amount.rounded()), Response::Number(start.unwrap_or(0.0)))
            }
            Task::Choice { options, right } => {
                (Response::Choice(*right), Response::Choice((right + 1) % options))
            }
            Task::Draw(line) => {
                println!("{id}: {:?}", line.knots);
                let heights = line.knots.iter().map(|knot| knot.y).collect();
                (Response::Line(heights), attempt.on_figure(&scene.after).unwrap())
            }
            Task::Write => panic!("{id} takes no answer that can be marked"),
        };
        assert!(is_right(&attempt, right) && !is_right(&attempt, wrong), "{id}");
    }
}

#[test]
fn an_open_question_shows_no_table_and_not_its_answer() {
    for (id, attempt) in all() {
        let seen = attempt.show(attempt.scenario().unwrap().snapshot());
        assert!(seen.view.tables.is_empty(), "{id}");
        match &attempt.question.task {
            Task::Number(goal) => {
                let answer = say(&goal.amount.into());
                let described: String =
                    seen.view.charts.iter().map(|it| say(&it.description())).collect();
                assert!(!described.contains(&answer), "{id} shows {answer}");
                assert!(seen.view.readouts.iter().all(|it| it.number() != Some(goal.amount.get())));
                assert!(seen.view.charts.iter().all(|chart| chart.tips().count() == 0), "{id}");
            }
            Task::Draw(line) => {
                let mut marks = seen.view.charts.iter().flat_map(|chart| chart.marks());
                let has_all = |points: &[Point]| line.knots.iter().all(|at| points.contains(at));
                assert!(!marks.any(|mark| has_all(&mark.points)), "{id}");
            }
            _ => {}
        }
        assert!(!(svg(&seen) + &csv(&seen)).contains("NaN"), "{id}");
    }
}

#[test]
fn a_line_can_be_drawn_by_keys_alone_or_by_one_stroke() {
    let sketches: Vec<_> = all().filter(|(_, attempt)| attempt.is_sketching()).collect();
    assert!(sketches.len() >= 2);
    for (id, attempt) in sketches {
        let Task::Draw(line) = &attempt.question.task else { unreachable!() };
        let after = &attempt.question.scene.as_ref().unwrap().after;
        let (mut keyed, mut stroked) = (attempt.clone(), attempt.clone());
        let step = 0.02 * line.blank().extent().height;
        for knot in &line.knots[1..] {
            let presses = ((knot.y - line.knots[0].y) / step).round();
            (0..presses.abs() as u32)
                .for_each(|_| keyed.nudge(Vec2::new(0.0, 0.01 * presses.signum())));
            keyed.nudge(Vec2::new(0.01, 0.0));
            stroked.draw_to(*knot, true);
        }
        for sketch in [keyed, stroked] {
            assert!(is_right(&attempt, sketch.on_figure(after).unwrap()), "{id}");
        }
    }
}
