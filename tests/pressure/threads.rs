//! More threads than cores.

use cuqmc::Cpu;

#[test]
fn no_more_threads_start_than_there_are_cores() {
    let cores = std::thread::available_parallelism().unwrap().get();
    assert_eq!(Cpu::new().threads(1024).unwrap().thread_count(), cores.min(1024));
    assert_eq!(Cpu::serial().install(rayon::current_num_threads), 1);
}
