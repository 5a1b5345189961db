//! Runs the 32 threads of a warp in step, parting them at branches and joining them again.

use super::access::Stacks;
use super::{Block, coordinates, volume};
use crate::error::{Result, bail, ensure};
use crate::memory::POISON;
use crate::program::{
    CODE_WINDOW, Call, FRAME, Function, Instruction, Lanes, Operation, Row, Slot, Special,
    WARP_SIZE, each,
};

const MAX_CALL_DEPTH: usize = 256;
const FRAME_ALIGNMENT: usize = 64;

/// Threads that run together from `position` until they reach `rejoin`.
#[derive(Clone, Copy)]
struct Path {
    position: usize,
    rejoin: usize,
    lanes: Lanes,
}

struct Frame<'a> {
    function: usize,
    rows: Vec<Row>,
    /// The last one runs next.
    paths: Vec<Path>,
    lanes: Lanes,
    /// Where its variables start on the stacks.
    base: usize,
    /// Where the caller wants the results.
    results: &'a [Slot],
}

#[derive(PartialEq)]
pub enum Pause {
    Barrier,
    Finished,
}

/// Why a path stopped.
enum Event<'a> {
    Continue,
    Barrier,
    Call(&'a Call, u64, Lanes),
}

pub struct Warp<'a> {
    first_thread: u64,
    alive: Lanes,
    frames: Vec<Frame<'a>>,
    stacks: Stacks,
}

impl<'a> Warp<'a> {
    pub fn new(block: &mut Block<'a>, first_thread: u64) -> Self {
        let threads = (volume(block.launch.block) - first_thread).min(WARP_SIZE as u64);
        let alive = Lanes::MAX >> (WARP_SIZE as u64 - threads);
        let mut warp = Self { first_thread, alive, frames: Vec::new(), stacks: Stacks::default() };
        warp.enter(block, block.launch.entry, alive, &[]);
        warp
    }

    pub fn run(&mut self, block: &mut Block<'a>) -> Result<Pause> {
        while let Some(frame) = self.frames.last_mut() {
            let Some(mut path) = frame.paths.pop() else {
                self.leave(block);
                continue;
            };
            let function = &block.program.functions[frame.function];
            let outcome = self.follow(block, function, &mut path).and_then(|event| match event {
                Event::Continue => Ok(false),
                Event::Barrier => Ok(true),
                Event::Call(call, address, lanes) => {
                    self.call(block, call, address, lanes).map(|()| false)
                }
            });
            let at_barrier = outcome.map_err(|error| {
                let (name, line) = (&function.name, function.code[path.position - 1].line);
                error.at(format_args!(
                    "`{name}`, line {line}, block {:?}, warp {}",
                    block.index,
                    self.first_thread / 32
                ))
            })?;
            if at_barrier {
                return Ok(Pause::Barrier);
            }
        }
        Ok(Pause::Finished)
    }

    /// Runs a path until it ends or pauses. What remains of it goes back to the frame.
    fn follow(
        &mut self,
        block: &mut Block<'a>,
        function: &'a Function,
        path: &mut Path,
    ) -> Result<Event<'a>> {
        let Frame { rows, paths, .. } = self.frames.last_mut().expect("a path has a frame");
        path.lanes &= self.alive;
        while path.position != path.rejoin
            && path.position != function.code.len()
            && path.lanes != 0
        {
            let instruction = &function.code[path.position];
            path.position += 1;
            block.counters.warp_instructions += 1;
            block.counters.instructions += u64::from(path.lanes.count_ones());
            ensure!(
                block.counters.warp_instructions <= block.deadline,
                LaunchTimeout,
                "the watchdog struck"
            );
            let lanes =
                instruction.guard.map_or(path.lanes, |guard| path.lanes & guard.lanes(rows));
            match &instruction.operation {
                _ if lanes == 0 => {}
                Operation::Compute(compute) => compute(rows, lanes),
                &Operation::Special(destination, special) => {
                    each(lanes).for_each(|lane| {
                        rows[destination][lane] = block.special(special, self.first_thread, lane)
                    });
                }
                Operation::Load(access, registers) => {
                    block.load(&mut self.stacks, rows, lanes, access, registers)?
                }
                Operation::Store(access, registers) => {
                    block.store(&mut self.stacks, rows, lanes, access, registers)?
                }
                Operation::Atomic(access, registers, update) => {
                    block.atomic(&mut self.stacks, rows, lanes, access, *registers, update)?
                }
                &Operation::Branch(target) if lanes == path.lanes => path.position = target,
                &Operation::Branch(target) => {
                    part(paths, *path, instruction, [(target, lanes)]);
                    break;
                }
                Operation::BranchTable(index, targets) => {
                    let ways =
                        groups(&rows[*index], lanes, u32::MAX.into()).map(|(index, lanes)| {
                            ensure!(
                                (index as usize) < targets.len(),
                                IllegalInstruction,
                                "a branch to entry {index} of its table"
                            );
                            Ok((targets[index as usize], lanes))
                        });
                    part(paths, *path, instruction, ways.collect::<Result<Vec<_>>>()?);
                    break;
                }
                Operation::Call(call) => {
                    let (address, callers) = groups(&rows[call.target], lanes, u64::MAX)
                        .next()
                        .expect("a lane is active");
                    paths.push(*path);
                    // Threads that call another function repeat the instruction afterwards.
                    paths.push(Path {
                        position: path.position - 1,
                        rejoin: path.position,
                        lanes: lanes & !callers,
                    });
                    return Ok(Event::Call(call, address, callers));
                }
                Operation::Barrier => {
                    paths.push(*path);
                    return Ok(Event::Barrier);
                }
                Operation::Exit => {
                    self.alive &= !lanes;
                    path.lanes &= !lanes;
                }
                Operation::Trap(what) => bail!(LaunchFailed, "{what}"),
            }
        }
        Ok(Event::Continue)
    }

    fn enter(&mut self, block: &mut Block<'a>, index: usize, lanes: Lanes, results: &'a [Slot]) {
        let function = &block.program.functions[index];
        let spare = block.spare_rows[index].pop();
        let mut rows = spare.unwrap_or_else(|| {
            function.registers.iter().map(|&value| [value; WARP_SIZE]).collect()
        });
        let base = self.stacks[0].len().next_multiple_of(FRAME_ALIGNMENT);
        rows[FRAME] = [base as u64; WARP_SIZE];
        self.resize_stacks(base + function.frame_size);
        let paths = vec![Path { position: 0, rejoin: function.code.len(), lanes }];
        self.frames.push(Frame { function: index, rows, paths, lanes, base, results });
    }

    fn call(
        &mut self,
        block: &mut Block<'a>,
        call: &'a Call,
        address: u64,
        lanes: Lanes,
    ) -> Result {
        let index = address.wrapping_sub(CODE_WINDOW) as usize;
        let Some(callee) = block.program.functions.get(index).filter(|callee| !callee.is_entry)
        else {
            bail!(IllegalAddress, "a call to {address:#x}, which is no function");
        };
        let agree = |a: &[Slot], b: &[Slot]| {
            a.iter().map(|slot| slot.size).eq(b.iter().map(|slot| slot.size))
        };
        let matches =
            agree(&call.arguments, &callee.parameters) && agree(&call.results, &callee.results);
        ensure!(
            matches,
            IllegalInstruction,
            "the call does not match the signature of `{}`",
            callee.name
        );
        ensure!(self.frames.len() < MAX_CALL_DEPTH, IllegalAddress, "the stack overflowed");
        let caller_base = self.base();
        self.enter(block, index, lanes, &call.results);
        self.copy(lanes, (&call.arguments, caller_base), (&callee.parameters, self.base()));
        Ok(())
    }

    fn leave(&mut self, block: &mut Block<'a>) {
        let frame = self.frames.pop().expect("a frame is running");
        let functions = &block.program.functions;
        self.copy(
            frame.lanes,
            (&functions[frame.function].results, frame.base),
            (frame.results, self.base()),
        );
        self.resize_stacks(
            self.frames
                .last()
                .map_or(0, |caller| caller.base + functions[caller.function].frame_size),
        );
        block.spare_rows[frame.function].push(frame.rows);
    }

    fn base(&self) -> usize {
        self.frames.last().map_or(0, |frame| frame.base)
    }

    fn resize_stacks(&mut self, size: usize) {
        self.stacks.iter_mut().for_each(|stack| stack.resize(size, POISON));
    }

    /// Copies between the slots of two frames, each given with its base.
    fn copy(&mut self, lanes: Lanes, from: (&[Slot], usize), to: (&[Slot], usize)) {
        for (source, destination) in from.0.iter().zip(to.0) {
            each(lanes).for_each(|lane| {
                self.stacks[lane].copy_within(source.range(from.1), to.1 + destination.offset)
            });
        }
    }
}

/// Sends some of a path's threads to other positions. The rest go straight on.
fn part(
    paths: &mut Vec<Path>,
    path: Path,
    branch: &Instruction,
    ways: impl IntoIterator<Item = (usize, Lanes)>,
) {
    let rejoin = branch.rejoin;
    paths.push(Path { position: rejoin, ..path });
    let mut rest = path.lanes;
    for (position, lanes) in ways {
        paths.push(Path { position, rejoin, lanes });
        rest &= !lanes;
    }
    paths.push(Path { rejoin, lanes: rest, ..path });
}

/// Each distinct value of a row, with the lanes that hold it.
fn groups(row: &Row, mut lanes: Lanes, mask: u64) -> impl Iterator<Item = (u64, Lanes)> {
    std::iter::from_fn(move || {
        let value = row[each(lanes).next()?] & mask;
        let group = each(lanes)
            .filter(|&lane| row[lane] & mask == value)
            .fold(0, |group, lane| group | 1 << lane);
        lanes &= !group;
        Some((value, group))
    })
}

impl Block<'_> {
    fn special(&self, special: Special, first_thread: u64, lane: usize) -> u64 {
        u64::from(match special {
            Special::Thread(axis) => {
                coordinates(first_thread + lane as u64, self.launch.block)[axis]
            }
            Special::BlockSize(axis) => self.launch.block[axis],
            Special::Block(axis) => self.index[axis],
            Special::GridSize(axis) => self.launch.grid[axis],
            Special::Lane => lane as u32,
        })
    }
}
