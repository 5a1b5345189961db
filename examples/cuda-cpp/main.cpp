// Links the kernels with the device library, runs both, and writes what each drew to a file.

#include <cuda.h>
#include <cuqmc.h>
#include <nvrtc.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

unsigned width = 40, height = 30, spp = 4, frame = 7;
constexpr unsigned dimensions = 7;

[[noreturn]] void fail(const std::string &message) {
  std::cerr << message << '\n';
  std::exit(1);
}

void check(CUresult status) {
  const char *name = "an unknown error";
  if (status != CUDA_SUCCESS) cuGetErrorName(status, &name), fail(name);
}

void check(cuqmc_status status) {
  if (status != CUQMC_STATUS_OK) fail(cuqmc_last_error());
}

std::string read(const std::string &path) {
  std::ifstream file(path);
  if (!file) fail("cannot read " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string compile(const std::string &source, const char *include_option) {
  nvrtcProgram program;
  nvrtcCreateProgram(&program, source.c_str(), "kernel.cu", 0, nullptr, nullptr);
  std::vector<const char *> options = {"--relocatable-device-code=true", include_option};
  // Only for the tests: the cache uses a private part of the driver, which their stand-in lacks.
  if (CUDA_VERSION >= 12090) options.push_back("--no-cache");
  const bool compiled = nvrtcCompileProgram(program, options.size(), options.data()) == 0;
  size_t size = 0;
  (compiled ? nvrtcGetPTXSize : nvrtcGetProgramLogSize)(program, &size);
  std::string text(size, '\0');
  (compiled ? nvrtcGetPTX : nvrtcGetProgramLog)(program, text.data());
  nvrtcDestroyProgram(&program);
  if (!compiled) fail(text);
  return text;
}

CUmodule link(std::vector<std::string> modules) {
  CUlinkState link;
  check(cuLinkCreate(0, nullptr, nullptr, &link));
  for (std::string &ptx : modules) {
    check(cuLinkAddData(link, CU_JIT_INPUT_PTX, ptx.data(), ptx.size() + 1, "", 0, {}, {}));
  }
  void *image;
  CUmodule module;
  check(cuLinkComplete(link, &image, nullptr));
  check(cuModuleLoadData(&module, image));
  check(cuLinkDestroy(link));
  return module;
}

// The host library makes a sampler's table, and the program moves it to the device.
cuqmc_parts upload(const char *sampler) {
  cuqmc_options options = {};
  options.sampler = sampler;
  options.width = width, options.height = height;
  options.count = spp, options.dimensions = dimensions;
  options.seeded = 1, options.seed = frame;
  cuqmc_request *request;
  cuqmc_parts parts;
  check(cuqmc_request_new(&options, sizeof options, &request));
  check(cuqmc_request_parts(request, &parts));
  if (parts.table) {
    CUdeviceptr table;
    check(cuMemAlloc(&table, parts.table_bytes));
    check(cuMemcpyHtoD(table, parts.table, parts.table_bytes));
    parts.table = reinterpret_cast<const void *>(table);
  }
  cuqmc_request_free(request);
  return parts;
}

void render(CUmodule module, const std::string &name, void *sampler) {
  std::vector<char> samples(sizeof(float) * width * height * spp * dimensions);
  CUfunction kernel;
  CUdeviceptr out;
  check(cuModuleGetFunction(&kernel, module, name.c_str()));
  check(cuMemAlloc(&out, samples.size()));
  void *arguments[] = {sampler, &width, &height, &spp, &out};
  check(cuLaunchKernel(kernel, (width + 15) / 16, (height + 7) / 8, 1, 16, 8, 1, 0, {}, arguments, {}));
  check(cuMemcpyDtoH(samples.data(), out, samples.size()));
  check(cuMemFree(out));
  std::ofstream file(name + ".bin", std::ios::binary);
  if (!file.write(samples.data(), samples.size()).flush()) fail("cannot write " + name + ".bin");
}

int main(int argc, char **argv) {
  if (argc != 3 && argc != 4) fail("usage: render cuqmc_device.ptx (KERNEL.ptx | KERNEL.cu -IFOLDER)");
  CUcontext context;
  check(cuInit(0));
  check(cuDevicePrimaryCtxRetain(&context, 0));
  check(cuCtxSetCurrent(context));

  const std::string kernels = argc == 3 ? read(argv[2]) : compile(read(argv[2]), argv[3]);
  const CUmodule module = link({kernels, read(argv[1])});
  cuqmc_parts parts = upload("random-lattice");
  render(module, "render_default", &frame);
  render(module, "render_random_lattice", &parts);
  check(cuDevicePrimaryCtxRelease(0));
}
