"""Runs a compute shader on Vulkan, and prints the bytes of its output buffer.

usage: vulkan.py SHADER INPUT WORKGROUPS OUTPUT_BYTES
"""

import signal
import sys
from pathlib import Path

import wgpu

shader, data, workgroups, output_bytes = sys.argv[1:]

# A driver can take many minutes to compile a shader that copies its table for each draw.
signal.setitimer(signal.ITIMER_VIRTUAL, 120)

adapters = [
    a for a in wgpu.gpu.enumerate_adapters_sync() if a.info["backend_type"] == "Vulkan"
]
if not adapters:
    sys.exit("there is no Vulkan driver: install mesa-vulkan-drivers")
device = adapters[0].request_device_sync()

code = (
    Path(shader).read_text() if shader.endswith(".wgsl") else Path(shader).read_bytes()
)
pipeline = device.create_compute_pipeline(
    layout="auto",
    compute={"module": device.create_shader_module(code=code), "entry_point": "main"},
)
buffers = [
    device.create_buffer_with_data(data=Path(data).read_bytes(), usage="STORAGE"),
    device.create_buffer(size=int(output_bytes), usage="STORAGE|COPY_SRC"),
]
bindings = device.create_bind_group(
    layout=pipeline.get_bind_group_layout(0),
    entries=[{"binding": n, "resource": {"buffer": b}} for n, b in enumerate(buffers)],
)

encoder = device.create_command_encoder()
compute = encoder.begin_compute_pass()
compute.set_pipeline(pipeline)
compute.set_bind_group(0, bindings)
compute.dispatch_workgroups(int(workgroups))
compute.end()
device.queue.submit([encoder.finish()])
sys.stdout.buffer.write(device.queue.read_buffer(buffers[1]))
