//! The feature `cuda`: the buffers and streams of `cust`.

use cuqmc::cuda::cust::memory::DeviceBuffer;
use cuqmc::cuda::cust::stream::{Stream, StreamFlags};
use cuqmc::{Request, Sampler};

use crate::cases::on_cpu;

#[test]
fn a_buffer_of_cust_is_filled_on_its_stream() {
    let cuda = crate::driver::open();
    let request = Request::pixels(Sampler::default()).size(9, 7).count(5).build().unwrap();
    let stream = Stream::new(StreamFlags::DEFAULT, None).unwrap();
    let mut out = DeviceBuffer::<f32>::zeroed(request.len()).unwrap();
    cuda.fill_device(&request, &mut out, &stream).unwrap();
    stream.synchronize().unwrap();
    assert_eq!(out.as_host_vec().unwrap(), on_cpu::<f32>(&request));
}
