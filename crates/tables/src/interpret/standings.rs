//! What each label of marital status counts as, with no subtotal counted twice.

use super::reading::{MOST_CHOICES, Reading};
use super::roles::is_unused;
use super::table::{Address, Addresses, Layout};
use super::{sexes, totals};
use crate::cube::Label;
use crate::labels::statuses::{is_never_married, standing};
use crate::labels::vocabulary::Term;
use crate::meaning::{Measure, Named, Role, Standing, Status};
use crate::report::{Choice, Result, quote, quote_all};
use nuptia_text::{Message, msg};
use std::cell::LazyCell;

/// The sum of each label's values, which takes a pass over the whole table.
type Sums<'a> = LazyCell<Vec<f64>, Box<dyn FnOnce() -> Vec<f64> + 'a>>;

/// What is settled about one label.
#[derive(Clone, Copy)]
struct Guess {
    standing: Standing,
    /// Whether it is women's, even if it is left out of the sum.
    usable: bool,
    chosen: bool,
    doubtful: bool,
}

fn is_outside(standing: Standing) -> bool {
    matches!(standing, Standing::Unmarried | Standing::Cohabiting | Standing::Other)
}

fn with(guesses: &[Guess], test: impl Fn(Standing) -> bool) -> Vec<usize> {
    (0..guesses.len()).filter(|at| test(guesses[*at].standing)).collect()
}

/// Whether a label joins the married to others.
fn is_mixed(label: &Label) -> bool {
    label.said().has(Term::Married) && label.said().any(&[Term::Partner, Term::Cohabiting])
}

impl Reading<'_, '_> {
    fn guesses(&self) -> Vec<Guess> {
        let (labels, kept) = (&self.dimension.labels, sexes::kept(self.plan, self.at));
        let guess = |(at, label): (usize, &Label)| {
            let usable = kept[at] && !(self.dimension.is_names() && is_unused(label));
            let standing = match () {
                () if !usable => Standing::Ignore,
                () if label.text.is_empty() || self.dimension.whole == Some(at) => Standing::Total,
                () if label.said().starts_with(Term::OfWhich) => {
                    standing(label.said()).unwrap_or(Standing::Ignore)
                }
                () => standing(label.said()).unwrap_or(Standing::Other),
            };
            Guess { standing, usable, chosen: false, doubtful: false }
        };
        let mut guesses: Vec<_> = labels.iter().enumerate().map(guess).collect();
        let sums: Sums = LazyCell::new(Box::new(|| totals::sums(self.plan.cube, self.at)));
        self.drop_mixed(&mut guesses);
        self.drop_subtotals(&mut guesses, &sums);
        self.drop_parts_of_unmarried(&mut guesses, &sums);
        self.drop_surplus(&mut guesses, &sums);
        for (label, guess) in labels.iter().zip(&mut guesses) {
            let mut options = self.plan.options.statuses.iter();
            if let Some(chosen) = options.find(|entry| entry.0.eq_ignore_ascii_case(&label.text)) {
                let usable = *chosen.1 != Standing::Ignore;
                *guess = Guess { standing: *chosen.1, usable, chosen: true, doubtful: false };
            }
        }
        self.mark_doubts(&mut guesses, &sums);
        guesses
    }

    /// "Married or in a registered partnership" beside "Married".
    fn drop_mixed(&self, guesses: &mut [Guess]) {
        let labels = &self.dimension.labels;
        let mut plain = with(guesses, |x| x == Standing::Married);
        plain.retain(|at| !is_mixed(&labels[*at]));
        for at in (0..labels.len()).filter(|at| is_mixed(&labels[*at])) {
            if plain.iter().any(|other| self.coexist(at, *other)) {
                guesses[at].standing = Standing::Ignore;
            }
        }
    }

    fn coexist(&self, label: usize, other: usize) -> bool {
        let used: Vec<_> = self.plan.roles.iter().map(|role| *role != Role::Ignore).collect();
        self.plan.cube.coexist(self.at, [label, other], &used)
    }

    /// Keeps a status that is understood and drops its parts, or else keeps the parts.
    fn drop_subtotals(&self, guesses: &mut [Guess], sums: &Sums) {
        let labels = &self.dimension.labels;
        let among = with(guesses, |x| x == Standing::Married || is_outside(x));
        let mut parents: Vec<_> = labels.iter().map(|label| label.parent).collect();
        let counts = self.plan.all_measures(Measure::is_count) && self.layout != Layout::Own;
        if counts && among.len() > 3 && parents.iter().all(Option::is_none) {
            let could_be_under = |parent: usize, child: usize| match (
                guesses[parent].standing,
                guesses[child].standing,
            ) {
                (Standing::Other, _) | (_, Standing::Other) => true,
                (Standing::Married, own) => {
                    own == Standing::Married || labels[child].said().has(Term::Apart)
                }
                (Standing::Cohabiting, own) => own == Standing::Cohabiting,
                (_, own) => {
                    own != Standing::Married
                        && labels[parent].said().has(Term::Formerly)
                        && !is_never_married(labels[child].said())
                        && labels[parent].text.len() > labels[child].text.len()
                }
            };
            parents = totals::parents(sums, &among, |parent, run| {
                let own_kind = |child: &usize| guesses[*child].standing == guesses[parent].standing;
                run.iter().all(|x| could_be_under(parent, *x))
                    && (guesses[parent].standing == Standing::Other || run.iter().any(own_kind))
            });
        }
        let before: Vec<_> = guesses.iter().map(|guess| guess.standing).collect();
        for (child, parent) in parents.iter().enumerate().filter_map(|x| Some((x.0, (*x.1)?))) {
            match before[parent] {
                Standing::Total | Standing::Ignore => {}
                Standing::Other => guesses[parent].standing = Standing::Ignore,
                _ => guesses[child].standing = Standing::Ignore,
            }
        }
    }

    /// "Unmarried" beside "widowed" may mean never married, or be the total of such states.
    fn drop_parts_of_unmarried(&self, guesses: &mut [Guess], sums: &Sums) {
        let (labels, outside) = (&self.dimension.labels, with(guesses, is_outside));
        let is_wide = |at: &usize| {
            guesses[*at].standing == Standing::Unmarried && labels[*at].said().has(Term::NotMarried)
        };
        let Some(wide) = outside.iter().copied().find(is_wide) else { return };
        let beside_single =
            outside.iter().any(|at| *at != wide && labels[*at].said().has(Term::NeverMarried));
        if beside_single || outside.len() > 2 && totals::unlabelled(sums, &outside) == Some(wide) {
            let alone = labels[wide].said().has(Term::NotCohabiting);
            let is_beside = |at: usize| alone && guesses[at].standing == Standing::Cohabiting;
            let parts: Vec<_> = outside.iter().filter(|x| **x != wide && !is_beside(**x)).collect();
            parts.into_iter().for_each(|at| guesses[*at].standing = Standing::Ignore);
        }
    }

    /// Where the statuses that are understood make up the total, any others are parts of them.
    fn drop_surplus(&self, guesses: &mut [Guess], sums: &Sums) {
        let others = with(guesses, |x| x == Standing::Other);
        let understood =
            with(guesses, |x| !matches!(x, Standing::Other | Standing::Total | Standing::Ignore));
        let Some(&total) = with(guesses, |x| x == Standing::Total).first() else { return };
        let sum = |labels: &[usize]| labels.iter().map(|at| sums[*at]).sum::<f64>();
        if self.layout != Layout::Own
            && self.plan.all_measures(Measure::is_count)
            && !others.is_empty()
            && sum(&others) > 0.01 * sums[total]
            && totals::agree(sums[total], sum(&understood))
        {
            others.iter().for_each(|at| guesses[*at].standing = Standing::Ignore);
        }
    }

    /// A word that is not understood is in doubt if none means married, or if the parts then exceed
    /// their total. So is a second kind of married beside the plain word.
    fn mark_doubts(&self, guesses: &mut [Guess], sums: &Sums) {
        let labels = &self.dimension.labels;
        let (married, others) =
            (with(guesses, |x| x == Standing::Married), with(guesses, |x| x == Standing::Other));
        let is_bare = |at: &usize| labels[*at].said().only(&[Term::Married, Term::Female]);
        let kinds: Vec<_> = married
            .iter()
            .copied()
            .filter(|at| {
                !is_bare(at) && married.iter().any(|x| is_bare(x) && self.coexist(*at, *x))
            })
            .collect();
        let checked = self.layout != Layout::Own && self.plan.all_measures(Measure::is_count);
        let total = with(guesses, |x| x == Standing::Total).first().copied();
        let parts = with(guesses, |x| !matches!(x, Standing::Total | Standing::Ignore));
        let exceed = || {
            total.map(|total| parts.iter().map(|at| sums[*at]).sum::<f64>() > 1.01 * sums[total])
        };
        let doubtful = match () {
            () if married.is_empty() => others,
            () if !checked || others.is_empty() && kinds.is_empty() => Vec::new(),
            () => match exceed() {
                Some(true) => [others, kinds].concat(),
                Some(false) => Vec::new(),
                None => kinds,
            },
        };
        doubtful.into_iter().for_each(|at| guesses[at].doubtful = !guesses[at].chosen);
    }

    /// The label that means never married, by its word or by standing beside widowed or divorced.
    fn never_married(&self, guesses: &[Guess]) -> Vec<bool> {
        let labels = &self.dimension.labels;
        let counted = |at: &usize| guesses[*at].standing == Standing::Unmarried;
        let formerly =
            (0..labels.len()).filter(counted).any(|at| labels[at].said().has(Term::Formerly));
        let is_never = |at: usize| match guesses[at].standing {
            Standing::Unmarried | Standing::Ignore if is_never_married(labels[at].said()) => {
                guesses[at].usable
            }
            Standing::Unmarried => {
                formerly && labels[at].said().is(Term::NotMarried, &[Term::Female])
            }
            _ => false,
        };
        // Counts show in which places and years anyone is cohabiting. Shares and subtotals do not.
        let hides_cohabiting = |at: usize| {
            guesses[at].usable
                && standing(labels[at].said()) == Some(Standing::Cohabiting)
                && (guesses[at].standing == Standing::Ignore
                    || !self.plan.all_measures(Measure::is_count))
        };
        let hidden = (0..labels.len()).any(hides_cohabiting);
        (0..labels.len()).map(|at| !hidden && is_never(at)).collect()
    }

    pub fn statuses(&mut self, own_words: &mut Vec<String>) -> Result<Addresses> {
        let labels = &self.dimension.labels;
        if labels.len() > MOST_CHOICES {
            return Err(msg!("reading-too-many-statuses", name = self.dimension.title()).into());
        }
        let guesses = self.guesses();
        self.offer(&guesses)?;
        let never = self.never_married(&guesses);
        // The widowed and divorced alone are not all of the unmarried.
        let only_formerly = |at: &usize| {
            !guesses[*at].chosen
                && labels[*at].said().is(Term::Formerly, &[Term::Female, Term::Apart])
        };
        let partial =
            self.layout != Layout::Own && with(&guesses, is_outside).iter().all(only_formerly);
        // Nor are the single alone, and a total gives the rest.
        let only_single = self.layout == Layout::Cross
            && self.plan.all_measures(Measure::is_women)
            && [Standing::Total, Standing::Married]
                .iter()
                .all(|x| guesses.iter().any(|y| y.standing == *x))
            && with(&guesses, is_outside).iter().all(|at| never[*at] && !guesses[*at].chosen);
        let mut addresses = Vec::new();
        for (at, (label, guess)) in labels.iter().zip(&guesses).enumerate() {
            let status = match guess.standing {
                Standing::Married => Some(Status::Married),
                Standing::Cohabiting => Some(Status::Cohabiting),
                Standing::Unmarried if only_single => Some(Status::NeverMarried),
                Standing::Unmarried => (!partial).then_some(Status::Unmarried),
                Standing::Other => Some(own_word(own_words, &label.text)?),
                Standing::Unknown => Some(Status::Unknown),
                Standing::Total => Some(Status::All),
                Standing::Ignore if never[at] => Some(Status::NeverMarried),
                Standing::Ignore => (guess.usable && label.said().has(Term::EverMarried))
                    .then_some(Status::EverMarried),
            };
            let part = if status == Some(Status::All) {
                Address::default()
            } else {
                Address::part(self.at, at)
            };
            let never_married = never[at] && status == Some(Status::Unmarried);
            addresses.push(status.map(|_| Address { status, never_married, ..part }));
        }
        Ok(self.report(addresses, msg!("reading-why.status")))
    }

    /// Offers a control for each label, and either asks about those in doubt or notes the rest.
    fn offer(&mut self, guesses: &[Guess]) -> Result<()> {
        let (mut question, dimension) = (None, self.dimension);
        for (label, guess) in dimension.texts().zip(guesses) {
            let caption = msg!("reading-control.status", label = quote(label));
            let choice = Choice::new("statuses", caption, Standing::menu()).of(label);
            if !guess.doubtful {
                self.log.offer(choice, guess.standing.name());
                continue;
            }
            let (label, name) = (quote(label), dimension.title());
            let text = match guesses.iter().any(|guess| guess.standing == Standing::Married) {
                true => msg!("reading-overlapping-status", label, name),
                false => msg!("reading-which-married", label, name),
            };
            question.get_or_insert(self.log.ask(choice, text, dimension.texts()));
        }
        if let Some(question) = question {
            return Err(question);
        }
        let groups =
            Standing::ALL.iter().filter(|x| **x != Standing::Ignore).filter_map(|standing| {
                let members = with(guesses, |other| other == *standing);
                let labels = quote_all(members.iter().map(|at| &dimension.labels[*at].text));
                (!members.is_empty())
                    .then(|| msg!("reading-as", what = labels, meaning = standing.label()))
            });
        self.log.note(msg!("reading-counted-as", list = Message::clauses(groups)));
        Ok(())
    }
}

fn own_word(own_words: &mut Vec<String>, label: &str) -> Result<Status> {
    let known = own_words.iter().position(|word| word.eq_ignore_ascii_case(label));
    let index = known.unwrap_or_else(|| {
        own_words.push(label.to_owned());
        own_words.len() - 1
    });
    let too_many = || msg!("reading-too-many-own-statuses").into();
    (index < MOST_CHOICES).then_some(Status::Other(index as u8)).ok_or_else(too_many)
}
