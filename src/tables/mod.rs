//! Numbers as people type them; tables in and out.

mod column;
mod date;
mod edit;
mod error;
mod names;
mod number;
mod read;
mod row;
mod series;
mod table;
pub mod units;
mod warning;
mod write;

pub use column::ColumnKind;
pub use date::{Date, DateOrder, month_lengths, read_date};
pub use error::{Limit, Place, TableError};
pub use names::fold;
pub use number::{DecimalMark, NumberError, read_number};
pub use read::{Delimiter, MAX_FILE_BYTES, ReadOptions, read_table};
pub use series::{Gaps, Series};
pub use table::{Cell, Table};
pub use warning::{TableWarning, listing};
pub use write::to_xlsx;

#[cfg(test)]
mod tests;
