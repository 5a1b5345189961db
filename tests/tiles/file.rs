//! The tiles file.

use cuqmc::tiles::{Tiles, TilesError};

const SHIPPED: &[u8] = include_bytes!("../../tables/data/blue.tiles");

#[test]
fn the_shipped_file_is_the_shipped_table() {
    assert_eq!(Tiles::parse(SHIPPED).unwrap(), Tiles::shipped());
    assert!(Tiles::shipped().to_bytes() == SHIPPED);
}

#[test]
fn the_layout_is_as_documented() {
    assert_eq!((&SHIPPED[..12], SHIPPED.len()), (&b"\x89tiles\r\n\x01\0\0\0"[..], 65_552));
    assert_eq!(SHIPPED[20..24], Tiles::shipped().table()[0].0[1].to_le_bytes());
}

#[test]
fn each_kind_of_damage_has_its_error() {
    let flipped = |place: usize| {
        let mut bytes = SHIPPED.to_vec();
        bytes[place] ^= 2;
        Tiles::parse(&bytes)
    };
    assert!(matches!(flipped(3), Err(TilesError::Signature)));
    assert!(matches!(flipped(8), Err(TilesError::Version(3))));
    for place in (12..SHIPPED.len()).step_by(331).chain([SHIPPED.len() - 1]) {
        assert!(matches!(flipped(place), Err(TilesError::Checksum)), "byte {place}");
    }
    for length in [8, 15, 16, 1000, SHIPPED.len() - 1] {
        assert!(
            matches!(Tiles::parse(&SHIPPED[..length]), Err(TilesError::Truncated(found)) if found == length)
        );
    }
    assert!(matches!(Tiles::parse(&[SHIPPED, b"\n"].concat()), Err(TilesError::TooLong)));
    assert!(matches!(Tiles::parse(b""), Err(TilesError::Signature)));
}

#[test]
fn errors_name_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("own.tiles");
    assert!(Tiles::read(&path).unwrap_err().to_string().contains("own.tiles"));
    std::fs::write(&path, &SHIPPED[..100]).unwrap();
    assert!(
        Tiles::read(&path)
            .unwrap_err()
            .to_string()
            .contains("own.tiles: the tiles are cut off after 100")
    );
    std::fs::write(&path, SHIPPED).unwrap();
    assert_eq!(Tiles::read(&path).unwrap(), Tiles::shipped());
}
