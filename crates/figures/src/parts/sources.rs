//! The one list of papers.

use crate::prelude::*;

pub const SMITH: Citation = Citation::new(msg!("source-smith"));
pub const INABA: Citation =
    Citation::linked(msg!("source-inaba"), "https://arxiv.org/abs/2505.01727");
pub const LEASURE: Citation = Citation::new(msg!("source-leasure"));
pub const LAPLANTE: Citation =
    Citation::linked(msg!("source-laplante"), "https://doi.org/10.4054/DemRes.2015.32.14");
pub const IMPROVED_INDICES: Citation = Citation::new(msg!("source-improved-indices"));
pub const COALE_MCNEIL: Citation = Citation::new(msg!("source-coale-mcneil"));
pub const COALE_TRUSSELL: Citation = Citation::new(msg!("source-coale-trussell"));
pub const DAS_GUPTA: Citation = Citation::new(msg!("source-das-gupta"));
pub const TEMPO: Citation = Citation::new(msg!("source-tempo"));
pub const PROSPECTS: Citation = Citation::new(msg!("source-prospects"));
pub const FAMILIES: Citation = Citation::new(msg!("source-families"));
pub const MARRIAGE_DATA: Citation = Citation::new(msg!("source-marriage-data"));
pub const UNIONS: Citation = Citation::new(msg!("source-unions"));
pub const PRINCETON: Citation = Citation::new(msg!("source-princeton"));
pub const COUNTRIES: Citation = Citation::new(msg!("source-countries"));

/// The caveat of every figure whose sliders could suggest a cause.
pub const ACCOUNTING: Message = msg!("caveat-accounting");
