# Writes the expected values that come from R. In this folder: Rscript from-r.R
suppressMessages({ library(pROC); library(nortest) })
options(warn = -1)
set.seed(1968)

# A long sample is stored as its recipe, which ReferenceCase.cs follows too.
sawtooth <- function(count, step, modulus, power = 1, shift = 0) {
  recipe <- list(count = count, step = step, modulus = modulus, power = power, shift = shift)
  structure(((seq_len(count) * as.numeric(step)) %% modulus / modulus)^power + shift, recipe = recipe)
}
draw <- function(count, mean = 0, digits = 3) round(rnorm(count, mean), digits)

json <- function(x) {
  if (!is.null(attr(x, "recipe"))) return(json(attr(x, "recipe")))
  if (is.list(x) && !is.null(names(x))) {
    x <- Filter(Negate(is.null), x)
    return(paste0("{", paste0('"', names(x), '":', sapply(x, json), collapse = ","), "}"))
  }
  parts <- if (is.list(x)) sapply(x, json) else sprintf("%.15g", as.numeric(x))
  if (length(x) == 1 && !is.list(x)) parts else paste0("[", paste(parts, collapse = ","), "]")
}
cases <- character()
section <- function(title, compute, ...) {
  inputs <- list(...)
  for (name in names(inputs)) {
    given <- inputs[[name]]
    cases <<- c(cases, sprintf('"%s/%s":%s', title, name, json(c(given, do.call(compute, given)))))
  }
}
result <- function(test) list(statistic = test$statistic, p = test$p.value, df = test$parameter)

section("tails", function(x, df) list(
    normal = pnorm(x, lower.tail = FALSE), student = 2 * pt(-x, df), chi = pchisq(x^2, df, lower.tail = FALSE)),
  centre = list(x = 1e-5, df = 1e6), usual = list(x = 2, df = 7), heavy = list(x = 30, df = 1),
  far = list(x = 12, df = 40), farthest = list(x = 36, df = 1e6), large = list(x = 1.7, df = 1e7))

section("summary", function(x) list(minimum = min(x), maximum = max(x), mean = mean(x), sd = sd(x), median = median(x)),
  two = list(x = c(4, -1)), odd = list(x = draw(11)), offset = list(x = 1e9 + c(1, 2, 2, 7)),
  cancelling = list(x = c(-1e17, 1, 5, 1e17)))

section("ranks", function(x) list(ranks = rank(x), ties = sum(table(x)^3 - table(x))),
  distinct = list(x = draw(6)), ties = list(x = c(2, 0, 2, -1, -0, 2, 9)), equal = list(x = c(1, 1, 1)))

base <- draw(60)
section("spearman", function(a, b) {
    test <- cor.test(a, b, method = "spearman", exact = FALSE)
    list(statistic = test$estimate, p = test$p.value, df = length(a) - 2)
  },
  three = list(a = 1:3, b = c(2, 1, 3)), ties = list(a = draw(25, 0, 0), b = draw(25, 0, 0)),
  far = list(a = base, b = round(draw(60) / 20 - base, 3)),
  million = list(a = sawtooth(1e6, 7919, 10007), b = sawtooth(1e6, 389, 1009)))

section("wilson", function(successes, trials) list(
    interval = c(successes / trials, prop.test(successes, trials, correct = FALSE)$conf.int)),
  none = list(successes = 0, trials = 1), all = list(successes = 14, trials = 14),
  usual = list(successes = 3, trials = 10), rare = list(successes = 1, trials = 2e9))

section("brier", function(x, y) list(score = mean((x - y)^2), trivial = mean((mean(y) - y)^2)),
  usual = list(x = c(0, 0.2, 0.7, 1, 0.35), y = c(0, 1, 1, 0, 0)))

# An outcome is a failure where its number is at least 0.9, so that a recipe can stand for outcomes too.
curve <- function(x, y) roc(as.numeric(y >= 0.9), as.numeric(x), levels = 0:1, direction = "<")
failed <- rep(c(1, 0, 0), 20)
million <- sawtooth(1e6, 1000, 10007)
section("roc", function(x, y) {
    r <- curve(x, y)
    short <- length(x) < 100
    list(interval = ci.auc(r)[c(2, 1, 3)], best = unlist(coords(r, "best")[1, c(1, 3, 2)]),
      fpr = if (short) rev(1 - r$specificities), tpr = if (short) rev(r$sensitivities))
  },
  four = list(x = 1:4, y = c(0, 1, 0, 1)), ties = list(x = draw(60, failed, 0), y = failed),
  strong = list(x = draw(30, 2.5 * failed), y = failed[1:30]),
  million = list(x = sawtooth(1e6, 7000, 10007), y = million))

section("delong", function(a, b, y) result(roc.test(curve(a, y), curve(b, y), paired = TRUE)),
  five = list(a = 1:5, b = c(2, 1, 5, 3, 4), y = c(0, 1, 0, 1, 1)),
  ties = list(a = draw(60, failed, 0), b = draw(60, 2 * failed, 0), y = failed),
  far = list(a = draw(60, 9 * failed), b = draw(60, -1.5 * failed), y = failed),
  million = list(a = sawtooth(1e6, 7000, 10007), b = sawtooth(1e6, 8000, 10007), y = million))

normality <- list(
  five = draw(5), six = draw(6), eleven = draw(11), twelve = draw(12), ties = draw(40, 0, 0), normal = draw(30),
  ideal = round(qnorm(ppoints(20)), 2), close = round(qunif(ppoints(17)), 2), outlier = c(draw(49), 1e4),
  flat = sawtooth(101, 37, 101), skewed = sawtooth(300, 389, 1009, 3), largest = sawtooth(5000, 7919, 10007))
normality <- lapply(normality, function(x) list(x = x))
do.call(section, c(list("shapiro", function(x) result(shapiro.test(x)),
  three = list(x = c(1, 2, 7)), four = list(x = draw(4)), least = list(x = c(0, 0, 0, 1))), normality))
do.call(section, c(list("lilliefors", function(x) result(lillie.test(x))), normality))

pairs <- list(
  two = list(a = c(3, 5), b = c(1, 6)), usual = list(a = draw(20, 0.5), b = draw(20)),
  balanced = list(a = c(1, 2, -3), b = c(0, 0, 0)), zero = list(a = c(1, 4, 9, 2, 7), b = c(1, 2, 3, 5, 0)),
  ties = list(a = draw(30, 0, 0), b = draw(30, 1, 0)), fortynine = list(a = draw(49, 3, 5), b = draw(49, 0, 5)),
  fifty = list(a = draw(50, 0, 5), b = draw(50, 0, 5)),
  far = list(a = sawtooth(900, 389, 1009, 1, 0.5), b = sawtooth(900, 37, 101)),
  large = list(a = sawtooth(2e5, 7919, 10007), b = sawtooth(2e5, 389, 1009)))
do.call(section, c(list("t", function(a, b) result(t.test(a, b, paired = TRUE))), pairs))
do.call(section, c(list("wilcoxon", function(a, b) {
  test <- wilcox.test(a, b, paired = TRUE)
  count <- sum(a != b)
  size <- -qnorm(wilcox.test(a, b, paired = TRUE, exact = FALSE)$p.value / 2)
  z <- size * sign(test$statistic - count * (count + 1) / 4)
  c(result(test), list(exact = grepl("exact", test$method), z = z, count = count))
}), pairs))

groups <- list(
  tiny = list(c(1, 4), c(2, 9)), ties = list(draw(15, 0, 0), draw(15, 1, 0), draw(15, 0, 0), draw(15, 0, 0)),
  far = list(sawtooth(400, 37, 101), sawtooth(400, 389, 1009, 1, 0.7), sawtooth(400, 7, 11, 2)))
groups <- lapply(groups, function(columns) list(columns = columns))
do.call(section, c(list("kruskal", function(columns) result(kruskal.test(columns)),
  unequal = list(columns = list(draw(3), draw(12, 1), draw(7)))), groups))
friedman <- function(columns) result(friedman.test(do.call(cbind, columns)))
do.call(section, c(list("friedman", friedman), groups))

section("cochran", function(columns) friedman(lapply(columns, function(x) as.numeric(x >= 0.9))),
  tiny = list(columns = list(c(1, 1), c(0, 1))), usual = list(columns = lapply(2:5 / 6, rbinom, n = 20, size = 1)),
  far = list(columns = list(sawtooth(600, 37, 101), sawtooth(600, 389, 1009, 1, 0.7), sawtooth(600, 7, 11))))

section("mcnemar", function(a, b) {
    if (a + b < 25) list(statistic = min(a, b), p = binom.test(a, a + b)$p.value, exact = 1)
    else result(mcnemar.test(matrix(c(5, a, b, 5), 2)))
  },
  one = list(a = 1, b = 0), even = list(a = 4, b = 4), below = list(a = 19, b = 5), at = list(a = 6, b = 19),
  level = list(a = 20, b = 20), far = list(a = 900, b = 30))

section("holm", function(x) list(adjusted = p.adjust(x, "holm")),
  ties = list(x = c(0.04, 0.01, 0.04, 0.03, 1e-200)), capped = list(x = c(0.6, 1, 0, 0.45)))

section("probit", function(x) {
    slope <- exp(dnorm(x, log = TRUE) - pnorm(x, log.p = TRUE))
    list(expected = c(pnorm(x, log.p = TRUE), slope, slope * (slope + x)))
  },
  right = list(x = 3), left = list(x = -9.9), beyond = list(x = -10), underflowing = list(x = -60))

writeLines(c("{", paste(cases, collapse = ",\n"), "}"), "from-r.json")
