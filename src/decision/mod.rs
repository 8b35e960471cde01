//! From parameter frequencies to a posterior, and from its projections to advice
//! (Medley 2003, sections 4.2, 4.3 and 4.5.9).

pub mod advice;
pub mod draws;
pub mod information;
pub mod parameter;
pub mod per_recruit;
pub mod plan;
pub mod posterior;
pub mod projection;
pub mod score;
pub mod source;
pub mod trial;

pub use source::Source;

pub const MOST_DRAWS: usize = 1_000_000;
