"""Real Helix and real Emacs, each set up by the text of the manual."""

from tests.editors import terminal
from tests.editors.terminal import from_the_manual
from tests.editors.tools import eventually, installed

# The manual's settings turn the conditional hint off.
TEXT = """\
both :: Bool -> Bool -> Bool
both p q = if p then q else False

double n = n + n

count :: Int -> [a] -> Maybe Int
count n [] = Just n
count n (_ : rest) = count (n + 1) rest
"""
OPENED = ("both ‹!›p q =", "double n =", "count n ‹!spine›[]")


def test_helix(home, folder):
    program = installed("helix") / "prefix" / "bin" / "hx"
    (folder / "A.hs").write_text(TEXT)
    settings = home / ".config" / "helix"
    settings.mkdir(parents=True)
    for name in ("languages.toml", "config.toml"):
        (settings / name).write_text(from_the_manual(name))
    with terminal.running(home, folder, program, "A.hs:2:8") as helix:
        eventually(helix.screen, "● 1")
        helix.type("hl")
        eventually(helix.screen, *OPENED)
        helix.press("Space", "k")
        eventually(helix.screen, "q is evaluated only on the path through line 2")
        helix.type("f=a q `seq`")
        eventually(helix.screen, "= q `seq` if")
        helix.press("Escape")
        eventually(helix.screen, "both ‹!›p ‹!›q = q `seq` if")
        helix.type("]d")
        eventually(helix.screen, "piles up")


def test_emacs(home, folder):
    program = installed("emacs") / "prefix" / "bin" / "emacs"
    (folder / "A.hs").write_text(TEXT)
    # Emacs comes without a mode for Haskell.
    mode = """(define-derived-mode haskell-mode prog-mode "Haskell" (setq font-lock-defaults '(nil)))
(add-to-list 'auto-mode-alist '("\\\\.hs\\\\'" . haskell-mode))
(setq native-comp-jit-compilation nil)
"""
    (home / "init.el").write_text(mode + from_the_manual("init.el"))
    with terminal.running(
        home, folder, program, "-nw", "-Q", "-l", home / "init.el", "+2:8", "A.hs"
    ) as emacs:
        eventually(emacs.screen, *OPENED)
        emacs.press("C-b", "C-f")
        eventually(emacs.screen, "`q` is evaluated only on the path through line 2")
        emacs.press("C-f", "C-f", "C-f", "C-f")
        emacs.type("q `seq` ")
        eventually(emacs.screen, "both ‹!›p ‹!›q = q `seq` if")
        emacs.press("M-x")
        emacs.type("flymake-goto-next-error\n")
        eventually(emacs.screen, "piles up")
