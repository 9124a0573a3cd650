//! The Markdown of lessons, as teachers and their editors write it.

mod support;

use nuptia_lesson::{Draft, LARGEST, Lesson, MOST_STEPS, Node, Section};
use nuptia_scenario::Library;
use std::fs;
use support::{faults, library, open, plain, root, say};

const LESSON: &str = "# Title

## Later

It is {tfr} at {age}, and {tfr at inaba?year=2020} in 2020.

```nuptia
inaba?age=31.1
```

## Guess

Now {tfr}.

```nuptia
inaba
```

```question
kind: number
ask: From {tfr.before}, at {age}? Not {tfr}.
value: tfr
then: age=31.1
why: It is
  {tfr}.
```
";

#[test]
fn numbers_are_the_papers_and_an_answer_is_withheld_while_it_is_open() {
    let lesson = open(LESSON);
    let (first, asking) = (&lesson.steps[0], lesson.steps[1].asking.as_ref().unwrap());
    let now = first.figure.as_ref().unwrap().snapshot();
    assert_eq!(
        plain(&first.text, Some(&now), false),
        "It is 1.16 at 31.1 years, and 1.15 in 2020."
    );
    assert_eq!(plain(&asking.ask, None, true), "From 1.48, at 31.1 years? Not ¿.");
    assert_eq!(plain(&asking.why, None, false), "It is 1.16.");
    assert_eq!(faults(&lesson), [""; 0]);
}

#[test]
fn windows_and_old_mac_files_read_the_same() {
    for saved in [format!("\u{feff}{}", LESSON.replace('\n', "\r\n")), LESSON.replace('\n', "\r")] {
        assert_eq!(Draft::read(&saved).unwrap(), Draft::read(LESSON).unwrap());
    }
}

#[test]
fn a_mistake_gives_its_line_and_cause_and_the_other_steps_open() {
    for (right, wrong, fault) in [
        ("inaba?age=31.1\n", "inabba?age=31.1\n", "Line 8: There is no figure “inabba”"),
        ("inaba?age=31.1\n", "inaba?age=300\n", "Line 8: "),
        ("inaba?age=31.1\n", "inaba\nshow: chart 9\n", "Line 9: This figure has no “chart 9”"),
        ("It is {tfr} at", "It is {tfrr} at", "Line 5: The figure has no number for “tfrr”"),
        ("kind: number", "kind: essay", "Line 20: A question needs a “kind”"),
        ("value: tfr", "valu: tfr", "Line 22: “valu: tfr” is no part of a question"),
        ("age=31.1\n```\n\n## Guess", "age=31.1\n\n## Guess", "Line 7: This block is never closed"),
        ("# Title", "", "Line 1: The lesson has no title"),
    ] {
        let lesson = open(&LESSON.replacen(right, wrong, 1));
        let found = faults(&lesson);
        assert!(found.iter().any(|it| it.starts_with(fault)), "{fault}: {found:?}");
        assert_eq!(lesson.steps.len(), 2, "{fault}");
        assert!(
            lesson.steps.iter().any(|step| step.faults.is_empty() && step.figure.is_some()),
            "{fault}"
        );
    }
}

fn addresses(nodes: &[Node]) -> Vec<String> {
    let within = nodes.iter().flat_map(|node| match node {
        Node::Link { address, .. } => vec![address.clone()],
        Node::Element { children, .. } | Node::Numbered { children, .. } => addresses(children),
        Node::Text(_) | Node::Slot(_) => Vec::new(),
    });
    within.collect()
}

#[test]
fn raw_html_and_script_addresses_stay_text() {
    let risky = "<b onclick=x>a</b> [b](javascript:x) [c](data:text/html,x) ![d](JAVASCRIPT:x) <javascript:x>";
    let lesson = open(&format!("# T\n\n{risky} [e](https://example.org)\n\n<script>x</script>"));
    let text = &lesson.steps[0].text;
    assert_eq!(plain(text, None, false), format!("{risky} e<script>x</script>"));
    assert_eq!(addresses(text), ["https://example.org"]);
}

#[test]
fn too_much_is_refused_with_the_limit() {
    assert!(say(&Draft::read(&"a".repeat(LARGEST + 1)).unwrap_err()).contains("1 MB"));
    assert!(say(&Draft::read(&"## a\n".repeat(MOST_STEPS + 1)).unwrap_err()).contains("60 steps"));
    assert_eq!(open(&format!("# T\n{}x", ">".repeat(100_000))).steps.len(), 1);
}

#[test]
fn a_lesson_waits_for_its_large_tables() {
    let draft = Draft::read("# T\n\n{tfr at world?countries=KOR&year=2023}").unwrap();
    assert!(!Lesson::new(&draft, &Library::examples(), |_| String::new()).waiting_for().is_empty());
    let whole = Lesson::new(&draft, &library(), |_| String::new());
    assert!(whole.waiting_for().is_empty());
    assert_eq!(plain(&whole.steps[0].text, None, false), "0.72");
}

#[test]
fn whatever_is_typed_in_the_editor_stays_in_its_step() {
    let pieces = [
        "## a",
        "# b",
        "```",
        "```question",
        "~~~",
        "\n",
        "\n\n",
        "{tfr}",
        "*",
        "é",
        "<!--",
        "-->",
        "- ",
        "    ",
        "<pre>",
        "---",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let mut typed = || (0..6).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
        let mut step = Section::new("A *b* <c> #".into(), "inaba".into());
        (step.text, step.notes) = (typed(), typed());
        let last = Section::new("Last".into(), "home".into());
        let draft = Draft {
            opening: Section::new("T".into(), String::new()),
            steps: vec![step, last],
            ..Draft::default()
        };
        let read = Draft::read(&draft.write()).unwrap();
        let outline = |it: &Draft| {
            it.steps
                .iter()
                .map(|step| [step.title.clone(), step.figure.clone()])
                .collect::<Vec<_>>()
        };
        assert_eq!(outline(&read), outline(&draft), "{}", draft.write());
    }
}

#[test]
fn the_examples_in_the_manual_have_no_mistake() {
    let manual = fs::read_to_string(root().join("docs/teaching.md")).unwrap();
    let example = manual.split("````markdown\n").nth(1).unwrap().split("````").next().unwrap();
    assert_eq!(faults(&open(example)), [""; 0]);
}

#[test]
fn a_step_has_the_values_of_its_link_even_those_measured_from_the_baseline() {
    for link in
        ["inaba?age=31.1", "inaba?age=31.1&pin.age=29", "postponement?age=26", "home?age=30"]
    {
        let lesson = open(&format!("# Title\n\n## Step\n\n```nuptia\n{link}\n```\n"));
        let linked = nuptia_figures::open(link, &Library::examples()).0;
        let [in_step, in_link] = [lesson.steps[0].figure.clone().unwrap(), linked].map(|state| {
            state.snapshot().view.readouts.iter().map(|it| it.number()).collect::<Vec<_>>()
        });
        assert_eq!(in_step, in_link, "{link}");
    }
}
