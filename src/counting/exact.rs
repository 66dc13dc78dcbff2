//! Integers that are machine words until they outgrow them.

use std::cmp::Ordering;
use std::ops::{AddAssign, SubAssign};

use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// `Big` holds only what `Small` cannot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Exact {
    Small(i64),
    Big(Box<BigInt>),
}

use Exact::{Big, Small};

impl Exact {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    fn big(&self) -> BigInt {
        match self {
            Small(number) => (*number).into(),
            Big(number) => (**number).clone(),
        }
    }

    fn of(number: BigInt) -> Self {
        number.to_i64().map_or_else(|| Big(Box::new(number)), Small)
    }

    /// `(a·b − c·d) / divisor`, where the division leaves no remainder.
    #[inline]
    pub fn cross(a: &Self, b: &Self, c: &Self, d: &Self, divisor: &Self) -> Self {
        if let (Small(a), Small(b), Small(c), Small(d), Small(divisor)) = (a, b, c, d, divisor)
            && let Some(difference) = a.checked_mul(*b).zip(c.checked_mul(*d)).and_then(|(ab, cd)| ab.checked_sub(cd))
        {
            return Small(if *divisor == 1 { difference } else { difference / divisor });
        }
        Self::wide_cross(a, b, c, d, divisor)
    }

    #[cold]
    fn wide_cross(a: &Self, b: &Self, c: &Self, d: &Self, divisor: &Self) -> Self {
        if let (&Small(a), &Small(b), &Small(c), &Small(d), &Small(divisor)) = (a, b, c, d, divisor)
            && let Ok(result) =
                i64::try_from((i128::from(a) * i128::from(b) - i128::from(c) * i128::from(d)) / i128::from(divisor))
        {
            return Small(result);
        }
        Self::of((a.big() * b.big() - c.big() * d.big()) / divisor.big())
    }

    pub fn times(&self, factor: u64) -> Self {
        let factor = i64::try_from(factor).map_or_else(|_| Big(Box::new(factor.into())), Small);
        Self::cross(self, &factor, &Self::ZERO, &Self::ZERO, &Self::ONE)
    }

    /// The quotient, rounded down, and whether there is a remainder. The quotient is a count, so it fits.
    pub fn divide(&self, divisor: &Self) -> (u64, bool) {
        let quotient = match (self, divisor) {
            (Small(a), Small(b)) => (a / b) as u64,
            _ => (self.big() / divisor.big()).to_u64().unwrap_or(u64::MAX),
        };
        (quotient, divisor.times(quotient) != *self)
    }
}

impl AddAssign<&Self> for Exact {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        let small = if let (Small(a), Small(b)) = (&*self, other) { a.checked_add(*b) } else { None };
        *self = small.map_or_else(|| Self::of(self.big() + other.big()), Small);
    }
}

impl SubAssign<&Self> for Exact {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        let small = if let (Small(a), Small(b)) = (&*self, other) { a.checked_sub(*b) } else { None };
        *self = small.map_or_else(|| Self::of(self.big() - other.big()), Small);
    }
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Small(a), Small(b)) = (self, other) { a.cmp(b) } else { self.big().cmp(&other.big()) }
    }
}

impl PartialOrd for Exact {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_outgrow_a_word_and_come_back() {
        let large = Small(i64::MAX);
        let mut square = Exact::cross(&large, &large, &Exact::ZERO, &Exact::ZERO, &Exact::ONE);
        assert!(square > large);
        assert_eq!(square.divide(&large), (i64::MAX as u64, false));
        square += &Exact::ONE;
        assert_eq!(square.divide(&large), (i64::MAX as u64, true));
        square -= &large.times(i64::MAX as u64);
        assert_eq!(square, Exact::ONE);
    }
}
