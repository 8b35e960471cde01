//! What is done at each status, as the manager wrote it.

use super::GRADE;
use super::sheet::rows_of;
use crate::methods::guidelines::weeks::numbered;
use crate::methods::{Column, MethodError, TableNeed};
use crate::tables::Table;

pub const ACTIONS: TableNeed = TableNeed {
    key: "actions",
    label: "Actions for each status",
    help: "What is done at each grade. It can be written below.",
    optional: true,
    columns: &[
        GRADE,
        Column::needed(
            &["action", "action_*"],
            "In any week. A column such as action_week2 takes its place in that week",
        ),
    ],
    template: "grade,action,action_week2\nA,Open for three days,Open for one day\nB,Open for two days,Open for one day\n\
               C,Open for one day,\nD,Stay closed,\n",
};

pub struct Actions {
    table: Table,
    /// Each grade's row.
    pub rows: Vec<Option<usize>>,
    pub grade_column: usize,
    weekly: Vec<(usize, usize)>,
}

impl Actions {
    pub fn read(table: &Table, grades: &[String]) -> Result<Self, MethodError> {
        let (grade_column, weekly) = (table.required_column(GRADE.names)?, numbered(table, "action")?);
        Ok(Self { rows: rows_of(table, grades)?, grade_column, weekly, table: table.clone() })
    }

    /// The column for one week, or for any week.
    pub fn column(&self, week: Option<usize>) -> Option<usize> {
        match week {
            Some(week) => self.weekly.iter().find(|it| it.0 == week).map(|it| it.1),
            None => self.table.column(&["action"]),
        }
    }

    pub fn written(&self, grade: usize, week: Option<usize>) -> Option<&str> {
        Some(self.table.text(self.rows[grade]?, self.column(week)?)).filter(|text| !text.is_empty())
    }
}
