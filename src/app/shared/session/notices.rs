//! What the visitor is told outside the picture.

#[derive(Default)]
pub struct Notices {
    /// What was ignored, clamped or refused. It stays until the next change, or until it is dismissed.
    problems: Vec<String>,
    /// Good news, to be shown briefly.
    toasts: Vec<String>,
}

impl Notices {
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    pub fn add(&mut self, problem: impl ToString) {
        self.problems.push(problem.to_string());
    }

    /// Tells of `problem` in place of all earlier ones.
    pub fn say(&mut self, problem: impl ToString) {
        self.replace([problem]);
    }

    /// The same for any number of them, or none.
    pub fn replace(&mut self, problems: impl IntoIterator<Item = impl ToString>) {
        self.problems = problems.into_iter().map(|problem| problem.to_string()).collect();
    }

    pub fn clear(&mut self) {
        self.problems.clear();
    }

    pub fn toast(&mut self, news: String) {
        self.toasts.push(news);
    }

    pub fn take_toasts(&mut self) -> Vec<String> {
        std::mem::take(&mut self.toasts)
    }
}
