//! The first phase of the revised simplex method, in integers: every entry is kept over one common denominator.

use super::exact::Exact;

/// What is basic in a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Variable {
    /// What a lower bound still lacks. Their sum is minimised.
    Shortfall,
    /// The room between a sum and its bound.
    Slack,
    /// The size of the partition with this number.
    Partition(usize),
}

pub(super) struct Simplex {
    /// For each row its basic variable's value, then its row of the inverse basis.
    rows: Vec<Vec<Exact>>,
    pub basis: Vec<Variable>,
    pub denominator: Exact,
}

impl Simplex {
    pub fn new() -> Self {
        Self { rows: Vec::new(), basis: Vec::new(), denominator: Exact::ONE }
    }

    /// Adds a bound that no basic partition counts towards.
    pub fn add_row(&mut self, n: u64, is_lower: bool) {
        self.rows.iter_mut().for_each(|row| row.push(Exact::ZERO));
        let mut row = vec![Exact::ZERO; self.rows.len() + 1];
        row[0] = self.denominator.times(n);
        row.push(self.denominator.clone());
        self.rows.push(row);
        self.basis.push(if is_lower { Variable::Shortfall } else { Variable::Slack });
    }

    pub fn value(&self, row: usize) -> &Exact {
        &self.rows[row][0]
    }

    /// What one more element under each bound would take off the shortfall. `None` once nothing is lacking.
    pub fn prices(&self) -> Option<Vec<Exact>> {
        let mut sums = vec![Exact::ZERO; self.rows.len() + 1];
        for (row, _) in self.rows.iter().zip(&self.basis).filter(|pair| *pair.1 == Variable::Shortfall) {
            sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry);
        }
        (sums.remove(0) != Exact::ZERO).then_some(sums)
    }

    /// Makes basic a variable that has the coefficient 1 in these rows, or -1 if `negative`.
    pub fn enter(&mut self, variable: Variable, rows: &[usize], negative: bool) {
        let entry = |row: &Vec<Exact>| {
            let mut sum = Exact::ZERO;
            rows.iter().for_each(|&at| if negative { sum -= &row[at + 1] } else { sum += &row[at + 1] });
            sum
        };
        let column: Vec<_> = self.rows.iter().map(entry).collect();
        // The lexicographic ratio test, under which no basis comes twice.
        let compare = |&a: &usize, &b: &usize| {
            let entries = self.rows[a].iter().zip(&self.rows[b]);
            let mut differences = entries.map(|(x, y)| Exact::cross(x, &column[b], y, &column[a], &Exact::ONE));
            differences.find(|it| *it != Exact::ZERO).unwrap_or(Exact::ZERO).cmp(&Exact::ZERO)
        };
        let candidates = (0..column.len()).filter(|&row| column[row] > Exact::ZERO);
        let leaving = candidates.min_by(compare).expect("the shortfall cannot fall for ever");
        let (pivot, pivot_row) = (&column[leaving], std::mem::take(&mut self.rows[leaving]));
        for (row, factor) in self.rows.iter_mut().zip(&column) {
            if *factor != Exact::ZERO || *pivot != self.denominator {
                for (entry, other) in row.iter_mut().zip(&pivot_row) {
                    *entry = Exact::cross(entry, pivot, other, factor, &self.denominator);
                }
            }
        }
        self.rows[leaving] = pivot_row;
        self.basis[leaving] = variable;
        self.denominator = pivot.clone();
    }
}
