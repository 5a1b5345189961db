//! Plots as PNG or SVG.
