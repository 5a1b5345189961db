//! Points, directions and colours.

use core::ops::{Add, AddAssign, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Vector {
    pub x: f32,
    pub y: f32,
    pub z: f32,
}

/// Linear red, green and blue.
pub type Color = Vector;

pub const BLACK: Color = gray(0.0);
pub const WHITE: Color = gray(1.0);
pub const UP: Vector = vector(0.0, 1.0, 0.0);

#[inline]
pub const fn vector(x: f32, y: f32, z: f32) -> Vector {
    Vector { x, y, z }
}

#[inline]
pub const fn gray(value: f32) -> Color {
    vector(value, value, value)
}

impl Vector {
    #[inline]
    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    #[inline]
    pub fn cross(self, other: Self) -> Self {
        vector(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }

    #[inline]
    pub fn length(self) -> f32 {
        sqrt(self.dot(self))
    }

    #[inline]
    pub fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    #[inline]
    pub fn largest(self) -> f32 {
        max(max(self.x, self.y), self.z)
    }
}

macro_rules! componentwise {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Vector {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                vector(self.x.$method(other.x), self.y.$method(other.y), self.z.$method(other.z))
            }
        }
    )*};
}

componentwise!(Add add, Sub sub, Mul mul);

impl Mul<f32> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f32) -> Self {
        self * gray(factor)
    }
}

impl Neg for Vector {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        vector(-self.x, -self.y, -self.z)
    }
}

impl AddAssign for Vector {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// Three orthogonal axes.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Basis(pub [Vector; 3]);

impl Basis {
    /// A basis whose third axis is `n` (Duff et al. 2017).
    #[inline]
    pub fn around(n: Vector) -> Self {
        let sign = 1f32.copysign(n.z);
        let a = -1.0 / (sign + n.z);
        let b = n.x * n.y * a;
        Self([
            vector(1.0 + sign * n.x * n.x * a, sign * b, -sign * n.x),
            vector(b, sign + n.y * n.y * a, -n.y),
            n,
        ])
    }

    #[inline]
    pub fn local(&self, world: Vector) -> Vector {
        let [x, y, z] = self.0;
        vector(x.dot(world), y.dot(world), z.dot(world))
    }

    #[inline]
    pub fn world(&self, local: Vector) -> Vector {
        let [x, y, z] = self.0;
        x * local.x + y * local.y + z * local.z
    }
}

/// `f32::min` may return either zero for 0 and −0, and processors differ.
#[inline]
pub fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// See [`min`].
#[inline]
pub fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

#[cfg(not(all(target_os = "cuda", feature = "entries")))]
pub use libm::sqrtf as sqrt;

/// `core` has no square root, and `libm` would compute this one in software.
#[cfg(all(target_os = "cuda", feature = "entries"))]
#[inline]
pub fn sqrt(square: f32) -> f32 {
    let root: f32;
    // SAFETY: one instruction from a register to a register.
    unsafe {
        core::arch::asm!(
            "sqrt.rn.f32 {}, {};",
            out(reg32) root,
            in(reg32) square,
            options(pure, nomem, nostack),
        );
    }
    root
}
