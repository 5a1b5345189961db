//! A forked child has none of its parent's threads.

use cuqmc::Cpu;

use crate::pressure::{in_child, threaded_results};

#[test]
fn children_and_grandchildren_go_on_with_the_parents_back_ends() {
    for cpu in [Cpu::new(), Cpu::new().threads(2).unwrap()] {
        let (expected, threads) = (threaded_results(&cpu), cpu.thread_count());
        in_child(|| {
            assert_eq!(threaded_results(&cpu), expected);
            assert_eq!(cpu.thread_count(), threads);
            in_child(|| assert_eq!(threaded_results(&cpu), expected));
            drop(cpu);
        });
    }
}
