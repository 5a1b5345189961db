//! Long calls can be stopped.

use cuqmc::integrate::{Integrator, discrepancy};
use cuqmc::quality::{Case, Experiment};
use cuqmc::{Cpu, Request, Result, Sampler};

use crate::pressure::in_child;

#[test]
fn calls_that_would_take_hours_stop_when_told() {
    let calls: [fn() -> Result<()>; 3] = [
        || discrepancy::l2_star(&vec![0.5; 1 << 21], 1).map(drop),
        || Integrator::new(1).count(1 << 40).integrate(|x| x[0]).map(drop),
        || {
            let experiment = Experiment::new(Case::Edges).counts(&[1 << 20]).side(16);
            experiment.measure(&Request::pixels(Sampler::default())).map(drop)
        },
    ];
    for call in calls {
        // The child's alarm ends a call that does not stop.
        in_child(|| {
            let error = Cpu::new().interruptible(|| true, call).unwrap_err();
            assert_eq!(error.to_string(), "the call was interrupted");
        });
    }
    assert_eq!(Cpu::serial().interruptible(|| false, || Ok(Cpu::new().thread_count())).unwrap(), 1);
}
