"""Drives a real, headless Neovim with keys, and reads its screen."""

import subprocess
from contextlib import contextmanager

from tests.editors.tools import NEIGHBOUR, ROOT, driver, environment, eventually, installed, locate

PLUGIN = ROOT / "editors" / "neovim"

READ_SCREEN = """
vim.cmd('redraw!')
local rows = {}
for row = 1, vim.o.lines do
  local cells = {}
  for column = 1, vim.o.columns do
    cells[column] = vim.fn.screenstring(row, column)
  end
  rows[row] = table.concat(cells):gsub('%s+$', '')
end
return table.concat(rows, '\\n')
"""

# A prompt would block the driver, so messages and menus go through the hooks that plugins use.
SET_UP = """
vim.o.lines, vim.o.columns, vim.o.cmdheight = 60, 200, 10
vim.o.virtualedit, vim.o.signcolumn = 'onemore', 'no'
vim.opt.runtimepath:prepend(...)
vim.cmd.runtime('plugin/strictlens.lua')
vim.diagnostic.config({ virtual_text = true })
said = {}
vim.notify = function(message) table.insert(said, message) end
vim.ui.select = function(items, options, choose)
  menu = { items = items, titles = vim.tbl_map(options.format_item, items), choose = choose }
end
"""


class Neovim:
    def __init__(self, session, folder):
        self.folder = folder
        self.lua = session.exec_lua
        self.command = session.command
        self.press = session.input

    def open(self, name):
        self.command(f"edit {name}")

    def screen(self):
        return self.lua(READ_SCREEN)

    def lenses(self):
        return self.screen()

    def text(self):
        return self.lua("return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\\n')")

    def messages(self):
        return self.lua("return table.concat(said, '\\n') .. vim.fn.execute('messages')")

    def problems(self):
        return self.lua("return vim.inspect(vim.diagnostic.get(0))")

    def go_to(self, marked):
        line, before = locate(self.text(), marked)
        self.lua("vim.api.nvim_win_set_cursor(0, { ... })", line, len(before.encode()))

    def type(self, marked, typed):
        self.go_to(marked)
        self.press(f"i{typed.replace('<', '<lt>')}<Esc>")
        eventually(self.text, marked.replace("‸", typed))

    def hover(self, marked, *wanted):
        self.go_to(marked)
        self.press("K")
        eventually(self.screen, *wanted)
        self.command("fclose")

    def save(self):
        self.command("write")

    def fix(self, marked, title):
        self.go_to(marked)
        self.press("gra")
        titles = eventually(lambda: self.lua("return menu and table.concat(menu.titles, '\\n') or ''"), title)
        chosen = next(number for number, line in enumerate(titles.split("\n"), 1) if title in line)
        self.lua("menu.choose(menu.items[...]); menu = nil", chosen)

    def toggle_hints(self):
        self.command("Strictlens toggle")

    def configure(self, table, key, value):
        self.lua("require('strictlens').configure(...)", {table: {key: value}})


@contextmanager
def running(home, folder, *, plugin=PLUGIN, neighbour=False, **options):
    pynvim = driver("pynvim")
    socket = str(home / "socket")
    program = installed("neovim") / "nvim"
    with subprocess.Popen(
        [
            program,
            "--headless",
            "--clean",
            "-n",
            "--listen",
            socket,
            "-c",
            "call writefile([], $HOME .. '/ready')",
        ],
        cwd=folder,
        env=environment(home, **options),
        stdin=subprocess.DEVNULL,
    ) as process:
        try:
            eventually(lambda: [path.name for path in home.iterdir()], "ready")
            with pynvim.attach("socket", path=socket) as session:
                if neighbour:
                    session.exec_lua("dofile(...)", str(NEIGHBOUR / "server.lua"))
                session.exec_lua(SET_UP, str(plugin))
                session.exec_lua("vim.lsp.enable('strictlens')")
                yield Neovim(session, folder)
        finally:
            process.terminate()
