//! The export dialog. Each kind of content is made only when its button is pressed.

use super::colours::colours;
use super::errands::{Errands, warning};
use crate::chart::{for_paper, picture};
use crate::figure::Setting;
use crate::parts::button;
use crate::state::Moment;
use nuptia_chart::Theme;
use nuptia_scenario::export;
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Export {
    Svg,
    Png,
    Csv,
    OneFile,
    Link,
    Citation,
    Print,
}

impl Export {
    const ALL: [Self; 7] =
        [Self::Svg, Self::Png, Self::Csv, Self::OneFile, Self::Link, Self::Citation, Self::Print];

    /// Its label and its help.
    fn words(self) -> [Message; 2] {
        match self {
            Self::Svg => [msg!("page-save-svg"), msg!("page-save-svg.help")],
            Self::Png => [msg!("page-save-png"), msg!("page-save-png.help")],
            Self::Csv => [msg!("page-save-csv"), msg!("page-save-csv.help")],
            Self::OneFile => [msg!("page-save-one-file"), msg!("page-save-one-file.help")],
            Self::Link => [msg!("page-copy-link"), msg!("page-copy-link.help")],
            Self::Citation => [msg!("page-copy-citation"), msg!("page-copy-citation.help")],
            Self::Print => [msg!("page-print"), msg!("page-print.help")],
        }
    }

    fn needs_the_site(self) -> bool {
        matches!(self, Self::OneFile | Self::Print)
    }

    fn run(self, errands: &Errands, moment: &Moment, theme: Theme) {
        let (host, snapshot) = (errands.page.host.clone(), &moment.snapshot);
        let name = |ending: &str| format!("nuptia-{}.{ending}", snapshot.figure.id);
        let link = moment.shared_link();
        let words = &errands.page.words;
        match self {
            Self::Svg => errands.save(name("svg"), export::svg(snapshot, theme, words).into()),
            Self::Png => {
                errands.save(name("png"), picture(&export::sheet(snapshot, words), theme).into())
            }
            Self::Csv => errands.save(name("csv"), export::csv(snapshot, words).into()),
            Self::OneFile => {
                let (name, view) = (name("html"), &snapshot.view);
                let pictures =
                    (0..view.charts.len()).map(|at| for_paper(view, at, words)).collect();
                errands.run(async move { host.save_one_file(&name, &link, pictures).await });
            }
            Self::Link => errands.copy(host.address(&link)),
            Self::Citation => {
                errands.copy(words.say(&export::citation(snapshot, &host.address(&link))))
            }
            Self::Print => host.print(),
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub moment: Moment,
    pub setting: Setting,
    pub errands: Errands,
}

#[component]
pub fn Exports(Props { moment, setting, errands }: &Props) -> Html {
    let page = &errands.page;
    // A picture is most often for a white page, whatever its maker's screen is like.
    let chosen = use_state(|| moment.scenario.display.theme.or(Some(Theme::Light)));
    let theme = chosen.unwrap_or_default();
    let offered =
        Export::ALL.into_iter().filter(|kind| !(kind.needs_the_site() && setting.is_alone()));
    let rows = offered.map(|kind| {
        let [label, help] = kind.words();
        let (errands, moment) = (errands.clone(), moment.clone());
        let run = Callback::from(move |_| kind.run(&errands, &moment, theme));
        html! { <li>{button(page.say(label), run)}<span>{page.say(help)}</span></li> }
    });
    html! { <>{colours(page, &Theme::ALL.map(Some), &chosen)}<ul class="exports">{for rows}</ul>{warning(page)}</> }
}
