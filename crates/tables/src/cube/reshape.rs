//! Changes a cube's dimensions, leaving its values where they are.

use super::Cube;
use super::dimension::{Dimension, number};

impl Cube<'_> {
    /// Adds a dimension that runs down, after the others, with a label for each row.
    pub fn add_down(&mut self, dimension: Dimension, labels: &[u32]) {
        let keys =
            labels.iter().enumerate().flat_map(|(row, own)| self.key(row).iter().chain([own]));
        self.keys = keys.copied().collect();
        self.dimensions.insert(self.down, dimension);
        self.down += 1;
    }

    /// Adds a dimension whose label follows from that of dimension `of`.
    pub fn add_beside(&mut self, of: usize, mut dimension: Dimension, texts: &[String]) {
        let keys;
        (dimension.labels, keys) = number(texts);
        let Some(across) = of.checked_sub(self.down) else {
            let rows = (0..self.rows.len()).map(|row| keys[self.key(row)[of] as usize]);
            return self.add_down(dimension, &rows.collect::<Vec<_>>());
        };
        for column in self.sections.iter_mut().flatten() {
            column.key.push(keys[column.key[across] as usize]);
        }
        self.dimensions.push(dimension);
    }

    /// Gives each label of a dimension another text. Those with the same text become one.
    pub fn relabel(&mut self, at: usize, texts: &[String]) {
        let (labels, keys) = number(texts);
        self.renumber(at, &keys);
        let dimension = &mut self.dimensions[at];
        (dimension.labels, dimension.whole) = (labels, None);
    }

    /// Gives each row another label of a dimension that runs down.
    pub fn relabel_rows<S: AsRef<str>>(&mut self, at: usize, texts: impl IntoIterator<Item = S>) {
        let (labels, keys) = number(texts);
        self.keys.chunks_mut(self.down).zip(keys).for_each(|(key, label)| key[at] = label);
        let dimension = &mut self.dimensions[at];
        (dimension.labels, dimension.whole) = (labels, None);
    }

    fn renumber(&mut self, at: usize, new: &[u32]) {
        let change = |key: &mut u32| *key = new[*key as usize];
        match at.checked_sub(self.down) {
            None => self.keys.iter_mut().skip(at).step_by(self.down).for_each(change),
            Some(at) => self.sections.iter_mut().flatten().for_each(|x| change(&mut x.key[at])),
        }
    }

    /// Removes labels of a dimension, with their rows or columns.
    pub fn remove(&mut self, at: usize, removed: &[bool]) {
        if let Some(across) = at.checked_sub(self.down) {
            for columns in &mut self.sections {
                columns.retain(|column| !removed[column.key[across] as usize]);
            }
        }
        let stays = |row: &usize| {
            !self.columns(*row).is_empty()
                && (at >= self.down || !removed[self.key(*row)[at] as usize])
        };
        let rows: Vec<_> = (0..self.rows.len()).filter(stays).collect();
        self.keys = rows.iter().flat_map(|row| self.key(*row)).copied().collect();
        self.rows = rows.iter().map(|row| self.rows[*row]).collect();

        let count =
            |next: &mut u32, gone: &bool| Some(std::mem::replace(next, *next + u32::from(!gone)));
        let new: Vec<_> = removed.iter().scan(0, count).collect();
        self.renumber(at, &new);
        let moved = |label: Option<usize>| label.filter(|x| !removed[*x]).map(|x| new[x] as usize);
        let (dimension, mut gone) = (&mut self.dimensions[at], removed.iter());
        dimension.labels.retain(|_| gone.next() == Some(&false));
        dimension.labels.iter_mut().for_each(|label| label.parent = moved(label.parent));
        dimension.whole = moved(dimension.whole);
    }
}
