//! What SDMX-CSV 1 and 2 add to a plain list.

use crate::cells::grid::Grid;
use crate::cube::Cube;
use crate::labels::names::code_and_label;
use crate::labels::text::clean;
use foldhash::HashSet;

/// Makes the dataflow the title, keeps the label of each `code: label`, and leaves out deletions.
pub fn tidy(cube: &mut Cube, grid: &Grid) {
    let is_flow = |name: &str| name.starts_with("DATAFLOW") || name.starts_with("STRUCTURE");
    if !cube.dimensions.first().is_some_and(|first| is_flow(&first.name)) {
        return;
    }
    let first_row = grid.row(cube.rows[0].index as usize);
    for dimension in &mut cube.dimensions[..cube.down] {
        if is_flow(&dimension.name) {
            let cell = dimension.column().and_then(|at| first_row.get(at));
            cube.title += &(clean(cell.unwrap_or(&"")) + "\n");
        } else if let Some((code, label)) = code_and_label(&dimension.name) {
            (dimension.hint, dimension.name) = (label.into(), code.into());
            let bare = |text: &str| code_and_label(text).map_or(text, |x| x.1).to_owned();
            let texts: Vec<_> = dimension.texts().map(bare).collect();
            if texts.iter().collect::<HashSet<_>>().len() == texts.len() {
                dimension.labels.iter_mut().zip(texts).for_each(|(label, text)| label.text = text);
            }
        }
    }
    if let Some(at) = cube.dimensions.iter().position(|dimension| dimension.name == "ACTION") {
        let deleted: Vec<_> = cube.dimensions[at].texts().map(|action| action == "D").collect();
        if deleted.contains(&true) && deleted.contains(&false) {
            cube.remove(at, &deleted);
        }
    }
}
