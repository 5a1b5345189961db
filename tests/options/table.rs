//! The cases of `cases.inc`, through the library and through the command.

use cuqmc::internal::options::{Domain, Part, Size, Window, whole_number};
use cuqmc::{Cpu, Request, Result};

use crate::common::Shell;

/// A command and its options, each with its value or "".
struct Call(&'static str, Vec<(&'static str, &'static str)>);

impl Call {
    fn new(line: &'static str) -> Self {
        let mut words = line.split(" --");
        let command = words.next().unwrap();
        let mut options: Vec<_> = words.map(|it| it.split_once(' ').unwrap_or((it, ""))).collect();
        let usual = match command {
            "pixels" => &[("size", "9x5"), ("spp", "3"), ("dims", "7")][..],
            _ => &[("count", "32"), ("dims", "7")][..],
        };
        for option in usual {
            if options.iter().all(|given| given.0 != option.0) {
                options.push(*option);
            }
        }
        Self(command, options)
    }

    fn line(&self) -> String {
        let options: String =
            self.1.iter().map(|(name, text)| format!(" --{name} {text}")).collect();
        format!("{}{options} --dtype f32 --backend cpu -o out.bin --json", self.0)
    }

    fn build(&self, shell: &Shell) -> Result<Request> {
        let find = |name| self.1.iter().find(|option| option.0 == name).map(|option| option.1);
        let mut builder = match find("sequence") {
            Some(name) => Request::points(name.parse()?),
            None => Request::pixels(find("sampler").unwrap_or("shifted-lattice").parse()?),
        };
        for &(option, text) in &self.1 {
            let file = if text.contains('.') { shell.path(text) } else { text.into() };
            builder = match option {
                "sampler" | "sequence" => builder,
                "size" => text.parse().map(|Size { width, height }| builder.size(width, height))?,
                "window" => text.parse().map(|Window([x, y, w, h])| builder.window(x, y, w, h))?,
                "part" => text.parse().map(|Part { part, of }| builder.part(part, of))?,
                "domain" => text.parse().map(|Domain(keys)| builder.domain(&keys))?,
                "spp" | "count" => builder.count(whole_number(text)?),
                "start" => builder.start(whole_number(text)?),
                "dims" => builder.dimensions(whole_number(text)?),
                "first-dim" => builder.first_dimension(whole_number(text)?),
                "declared-spp" => builder.declared_count(whole_number(text)?),
                "instances" => builder.instances(whole_number(text)?),
                "interlace" => builder.interlace(whole_number(text)?),
                "base" => builder.base(whole_number(text)?),
                "seed" => builder.seed(whole_number(text)?),
                "scramble" => builder.scramble(text.parse()?),
                "order" => builder.order(text.parse()?),
                "layout" => builder.layout(text.parse()?),
                "generator" => builder.generator_named(file),
                "permutations" => builder.permutations_file(file),
                "tiles" => builder.tiles_file(file),
                "fold" => builder.fold(true),
                "fast-normal" => builder.fast_normal(true),
                "normal" => builder.normal(true),
                _ => panic!("--{option} is new to this test"),
            };
        }
        builder.build()
    }
}

/// The kind of each line, and its texts.
fn rows() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    let lines = include_str!("cases.inc").lines().filter(|line| !line.starts_with("//"));
    let calls = lines.filter_map(|line| line.split_once('('));
    calls.map(|(kind, rest)| (kind, rest.split('"').skip(1).step_by(2).collect()))
}

#[test]
fn the_library_and_the_command_agree() {
    let shell = Shell::new();
    shell.ok("tiles --sweeps 1 -o own.tiles");
    // The command names files as they were typed, from its own folder.
    let relative = |text: String| text.replace(shell.path("").to_str().unwrap(), "");
    for (kind, texts) in rows() {
        if kind == "INPUT" {
            shell.write(texts[0], texts[1].replace("\\n", "\n"));
            continue;
        }
        let call = Call::new(texts[0]);
        let (line, built) = (call.line(), call.build(&shell));
        if kind == "REFUSED" {
            let error = built.expect_err(&line);
            assert!(error.is_wrong_call(), "{line}");
            let message = relative(error.to_string());
            assert!(message.contains(texts[1]), "{line}: {message}");
            shell.fails(&line, 2, &message);
            continue;
        }
        let request = built.unwrap_or_else(|error| panic!("{line}: {error}"));
        let warnings: Vec<String> = request.warnings().into_iter().map(relative).collect();
        assert_eq!(warnings.len(), texts.len() - 1, "{line}: {warnings:?}");
        assert!(warnings.iter().all(|it| it.contains(texts[1])), "{line}: {warnings:?}");

        let output = shell.run(&line);
        let printed: String = warnings.iter().map(|it| format!("warning: {it}\n")).collect();
        assert_eq!(String::from_utf8_lossy(&output.stderr), printed, "{line}");
        let summary: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(summary["warnings"], serde_json::json!(warnings), "{line}");
        let mut values = vec![0f32; request.len()];
        Cpu::serial().fill(&request, &mut values).unwrap();
        assert!(shell.read("out.bin") == bytemuck::cast_slice::<f32, u8>(&values), "{line}");
    }
}
