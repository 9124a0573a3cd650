//! A lesson on the page. A reading and slides both show one step at a time, beside its figure.

use super::answers::AnswerSheet;
use super::prose::{Writer, faults};
use super::question::QuestionBox;
use super::sheets::Sheets;
use super::tools::{figure_tools, lesson_tools, turning};
use super::{Course, Leaf, Study};
use crate::figure::{Fetching, Setting};
use crate::page::{Page, use_page};
use crate::parts::changing;
use crate::state::{Moment, Problems};
use nuptia_lesson::Step;
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub course: Course,
    pub study: Study,
    pub now: Moment,
    pub setting: Setting,
    pub problems: Problems,
    /// The figure.
    pub children: Html,
}

#[component]
pub fn LessonView(props: &Props) -> Html {
    let Props { ref course, ref study, ref now, setting, ref problems, .. } = *props;
    let (page, lesson) = (use_page(), &course.lesson);
    let (shown, for_focus) = (use_mut_ref(|| course.leaf), page.clone());
    use_effect_with(course.leaf, move |leaf| {
        // In the editor's preview, the focus is the teacher's.
        if shown.replace(*leaf) != *leaf && setting != Setting::Element {
            for_focus.focus_title();
        }
    });

    let ignored = (!problems.ignored.is_empty())
        .then(|| msg!("page-link-ignored", faults = Message::sentences(&problems.ignored)));
    let alert = Message::sentences(problems.with_tables.iter().cloned().chain(ignored));
    let contents = match (course.leaf, course.step()) {
        _ if course.is_waiting() => html! {
            <div class="sheet">
                <p role="status">{page.say(msg!("figure-loading"))}</p>
                <Fetching files={lesson.waiting_for()} />
            </div>
        },
        (_, Some((at, step))) => step_view(&page, props, at, step),
        (Leaf::Answers, _) => {
            html! { <AnswerSheet course={course.clone()} study={study.clone()} {setting} /> }
        }
        _ => html! { <Sheets course={course.clone()} {setting} /> },
    };
    html! {
        <div class="course">
            <div class="heading course-head">
                <@{if setting == Setting::Element { "p" } else { "h1" }} class="title" tabindex="-1" ref={page.title.clone()}>
                    {changing(lesson.title.clone().into())}
                </@>
                {lesson_tools(&page, course, setting)}
            </div>
            if !alert.is_empty() {
                <p role="alert">{changing(page.say(alert))}</p>
            }
            {faults(&page, &lesson.faults)}
            {contents}
            {turning(&page, course, study, &now.scenario.display, setting)}
        </div>
    }
}

fn step_view(page: &Page, props: &Props, at: usize, step: &Step) -> Html {
    let Props { ref course, ref study, ref now, setting, .. } = *props;
    let figure = step.figure.as_ref().map(|_| &now.snapshot);
    let writer = Writer { page, now: figure, is_open: study.is_asking(), setting, terms: true };
    let (number, count) = (at + 1, course.lesson.steps.len());
    let notices = Message::sentences(figure.iter().flat_map(|it| &it.inputs.notices));
    html! {
        <>
            <article key={format!("{at} {}", course.start)} class={classes!("step", figure.map(|_| "illustrated"))}>
                <div class="prose">
                    <p class="help">{page.say(msg!("lessons-step-of", number, count))}</p>
                    if step.title != course.lesson.title {
                        <h2>{&step.title}</h2>
                    }
                    {faults(page, &step.faults)}
                    {writer.write(&step.text)}
                </div>
                if figure.is_some() {
                    <div class="pane">
                        if !notices.is_empty() {
                            <p class="notice">{changing(page.say(notices))}</p>
                        }
                        {props.children.clone()}
                        {figure_tools(page, study, now)}
                    </div>
                }
                if let Some((attempt, asking)) = study.attempt.clone().zip(step.asking.as_ref()) {
                    <QuestionBox
                        {attempt}
                        wording={writer.wording(asking)}
                        now={now.clone()}
                        jotted={study.jotted()}
                        {setting}
                        repeats={matches!(setting, Setting::Presenting | Setting::Element)}
                    />
                }
            </article>
        </>
    }
}
