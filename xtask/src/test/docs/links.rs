//! Every link inside the project leads to a file, and to a heading if it names one.

use std::fs;
use std::path::Path;

use anyhow::Result;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// The broken links of a page. Links to other sites are not followed.
pub fn broken(page: &Path) -> Result<Vec<String>> {
    let mut broken = Vec::new();
    for event in Parser::new_ext(&fs::read_to_string(page)?, Options::ENABLE_TABLES) {
        let Event::Start(Tag::Link { dest_url: link, .. } | Tag::Image { dest_url: link, .. }) =
            event
        else {
            continue;
        };
        let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
        let target =
            if file.is_empty() { page.to_owned() } else { page.with_file_name("").join(file) };
        let has_anchor = |text: String| anchors(&text).iter().any(|found| found == anchor);
        let is_found = target.exists()
            && (anchor.is_empty() || fs::read_to_string(&target).is_ok_and(has_anchor));
        if !is_found && !link.contains("://") {
            broken.push(format!("{}: {link}", page.display()));
        }
    }
    Ok(broken)
}

/// The names that GitHub gives the headings.
fn anchors(text: &str) -> Vec<String> {
    let (mut anchors, mut heading) = (Vec::new(), None);
    for event in Parser::new(text) {
        match (event, &mut heading) {
            (Event::Start(Tag::Heading { .. }), _) => heading = Some(String::new()),
            (Event::Text(words) | Event::Code(words), Some(anchor)) => {
                let words = words.to_lowercase().replace(' ', "-");
                anchor.extend(words.chars().filter(|&c| c.is_alphanumeric() || "-_".contains(c)));
            }
            (Event::End(TagEnd::Heading(_)), _) => anchors.extend(heading.take()),
            _ => {}
        }
    }
    anchors
}

#[cfg(test)]
mod tests {
    use std::fs;

    #[test]
    fn missing_files_and_headings_are_noticed() {
        let folder = std::env::temp_dir().join(format!("cuqmc-links-{}", std::process::id()));
        let page = folder.join("a.md");
        fs::create_dir_all(&folder).unwrap();
        let text = "# The paper's `C++`\n[1](#the-papers-c) [2](a.md#gone) ![3](b.png) [4](a.md)";
        fs::write(&page, text).unwrap();
        let broken = super::broken(&page).unwrap();
        fs::remove_dir_all(folder).unwrap();
        let links: Vec<_> = broken.iter().map(|line| line.rsplit(' ').next().unwrap()).collect();
        assert_eq!(links, ["a.md#gone", "b.png"]);
    }
}
