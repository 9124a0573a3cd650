//! A figure's link as pairs of names and values.

fn pairs(query: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = query
        .split('&')
        .map(|pair| pair.trim().trim_start_matches("amp;"))
        .filter(|pair| !pair.is_empty());
    pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")))
}

fn parts(link: &str) -> (&str, &str) {
    link.split_once('?').unwrap_or((link, ""))
}

/// The link in an address that was pasted whole. A lesson carries its tables in a block of their own.
pub(crate) fn bare(address: &str) -> String {
    with_changes(address.rsplit('#').next().unwrap_or_default().trim(), "data=&exercise=")
}

/// `link` with the values of the query `changes`. An empty value takes its name out.
pub fn with_changes(link: &str, changes: &str) -> String {
    let (figure, query) = parts(link);
    let kept = pairs(query).filter(|(name, _)| pairs(changes).all(|(other, _)| other != *name));
    let all = kept.chain(pairs(changes).filter(|(_, value)| !value.is_empty()));
    let query = all.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&");
    if query.is_empty() { figure.into() } else { format!("{figure}?{query}") }
}

/// The pairs of a query that have one of `names`, and a value.
pub fn only(query: &str, names: &[&str]) -> String {
    let wanted = pairs(query).filter(|(name, value)| names.contains(name) && !value.is_empty());
    wanted.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&")
}

pub fn value_in<'a>(link: &'a str, name: &str) -> Option<&'a str> {
    pairs(parts(link).1).find(|pair| pair.0 == name).map(|pair| pair.1)
}

/// The query that [`with_changes`] needs to get from one link to another.
pub fn changes_between(from: &str, to: &str) -> String {
    let (from, to) = (parts(from).1, parts(to).1);
    let set = pairs(to).filter(|pair| pairs(from).all(|before| before != *pair));
    let gone = pairs(from).filter(|(name, _)| pairs(to).all(|(other, _)| other != *name));
    let all = set.chain(gone.map(|(name, _)| (name, "")));
    all.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changes_lead_from_one_link_to_the_other() {
        let (from, to) = ("inaba?age=30&pem=0.8&year=2000", "inaba?year=2000&age=31");
        assert_eq!(changes_between(from, to), "age=31&pem=");
        assert_eq!(with_changes(from, "age=31&pem="), to);
        assert_eq!(bare(" https://example.org/#inaba?age=30&data=1.abc"), "inaba?age=30");
    }
}
