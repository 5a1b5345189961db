//! Generators in NumPy's `.npy` files.

use crate::common::python;
use crate::generator::programs::sobol;
use crate::generator::{lattice, net, read_named};

fn npy(descr: &str, shape: &str, values: &[u64]) -> Vec<u8> {
    let header = format!("{{'descr': '{descr}', 'fortran_order': False, 'shape': ({shape}), }}\n");
    let data = values.iter().flat_map(|value| value.to_le_bytes());
    let start = [b"\x93NUMPY\x01\x00", &[header.len() as u8, 0][..], header.as_bytes()].concat();
    start.into_iter().chain(data).collect()
}

#[test]
fn qmcpys_names_state_the_points_the_rows_and_the_order() {
    let read = |name, bytes| read_named(name, bytes).unwrap().0;
    let (vector, matrices) = (npy("<u8", "2,", &[433, 1]), npy("<u8", "2, 2", &[3, 6, 5, 1]));
    assert_eq!(read("z.npy", &vector), lattice(&[433, 1], None));
    assert_eq!(read("z.2.10.npy", &vector), lattice(&[433, 1], Some(1024)));
    assert_eq!(read("kuo.6.10.npy", &vector), lattice(&[433, 1], None));
    assert_eq!(read("c.npy", &matrices), net(2, 3, &[&[3, 6], &[5, 1]]));
    assert_eq!(read("c.2.4.2.msb.npy", &matrices), net(2, 4, &[&[3, 6], &[5, 1]]));
    assert_eq!(read("c.2.4.2.lsb.npy", &matrices), net(2, 4, &[&[12, 6], &[10, 8]]));
}

#[test]
fn a_damaged_or_oversized_array_is_refused() {
    for (bytes, cause) in [
        (npy("<i8", "2,", &[1, u64::MAX]), "z.npy: row 2: -1 is negative"),
        (npy("<f8", "1,", &[0.5f64.to_bits()]), "0.5 is not a whole number"),
        (npy("<f8", "1,", &[1e16f64.to_bits()]), "below 2^53"),
        (npy("<u8", "3,", &[1, 433]), "cut short"),
        (npy("<u8", "1,", &[1, 433]), "goes on past"),
        (npy("<u8", "4294967296, 4294967296", &[1]), "1 to 4194560 numbers"),
        (npy("<u8", "0,", &[]), "1 to 4194560 numbers"),
        (npy("|O", "1,", &[1]), "its type is |O"),
    ] {
        let message = read_named("z.npy", bytes).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn arrays_as_numpy_saves_and_prints_them_are_read() {
    const PROGRAM: &str = "
import os, sys
import numpy as np
os.chdir(sys.argv[1])
z, c = np.array([1, 433, 229] + [2 * k + 501 for k in range(40)]), np.array([[8, 4, 2, 1], [8, 12, 10, 15]])
for index, array in enumerate([z, z.astype('>u2'), z.astype('f4'), z[None, :], z[:, None]]):
    np.save(f'z{index}.npy', array)
for index, array in enumerate([c.astype('u1'), np.asfortranarray(c), c[:, None, :] >> np.arange(3, -1, -1)[:, None] & 1]):
    np.save(f'c{index}.npy', array)
for name, array in ('z', z), ('c', c):
    np.savetxt(f'{name}-saved.txt', array)
    for index, text in enumerate([str(array), repr(array.astype('u4')), str(array.tolist()), str(array * 1.0)]):
        print(text, file=open(f'{name}{index}.txt', 'w'))";
    let folder = tempfile::tempdir().unwrap();
    if python(PROGRAM, &[folder.path().to_str().unwrap()]).is_none() {
        return;
    }
    let components: Vec<u64> = [1, 433, 229].into_iter().chain((501..581).step_by(2)).collect();
    let files: Vec<_> = folder.path().read_dir().unwrap().map(Result::unwrap).collect();
    assert_eq!(files.len(), 18);
    for file in files {
        let name = file.file_name().into_string().unwrap();
        let expected = if name.starts_with('z') { lattice(&components, None) } else { sobol() };
        let name = name.replace(".txt", if name.starts_with('c') { ".msb.txt" } else { ".txt" });
        let read = read_named(&name, std::fs::read(file.path()).unwrap());
        assert_eq!(read.map(|it| it.0), Ok(expected), "{name}");
    }
}
