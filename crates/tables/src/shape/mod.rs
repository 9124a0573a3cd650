//! Finds the tables in a grid, and gives each thing that their labels tell a dimension of its own.

mod body;
mod captions;
mod compound;
mod header;
mod outline;
mod sdmx;

pub use body::Block;

use crate::cells::grid::Grid;
use crate::cube::Cube;
use crate::options::Options;
use crate::report::Result;
use std::rc::Rc;

const MOST_BLOCKS: usize = 50;

/// A grid has another table wherever a different header follows.
pub fn blocks<'a>(grid: &Rc<Grid<'a>>, options: &Options) -> Result<Vec<Block<'a>>> {
    let (mut blocks, mut start) = (Vec::new(), 0);
    while let Some(header) =
        header::find(grid, start, options).filter(|_| blocks.len() < MOST_BLOCKS)
    {
        let mut block = match body::read(grid, start, &header) {
            Err(_) if !blocks.is_empty() => break,
            block => block?,
        };
        sdmx::tidy(&mut block.cube, grid);
        outline::unfold(&mut block.cube);
        unfold(&mut block.cube);
        start = block.end;
        blocks.push(block);
    }
    Ok(blocks)
}

/// Takes ages and years out of longer labels.
pub fn unfold(cube: &mut Cube) {
    compound::take_out_ages(cube);
    compound::take_out_years(cube);
}
