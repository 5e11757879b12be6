-- :checkhealth strictlens
local server = require('strictlens.server')

local health = vim.health
local VERSION_TIMEOUT_MS = 10000

local M = {}

local function check_command()
  local cmd = vim.lsp.config.strictlens.cmd
  local problem = server.missing()
  if problem then
    return health.error(problem, server.install_advice)
  end
  if type(cmd) ~= 'table' or not vim.list_contains(cmd, 'serve') then
    return health.info('`cmd` is not of the form { ..., "serve" }, so it was not tried')
  end
  -- Whatever precedes `serve` is the program, which may be behind a wrapper.
  local program = vim.list_slice(cmd, 1, vim.fn.index(cmd, 'serve'))
  local started, process = pcall(vim.system, vim.list_extend(program, { '--version' }), { text = true })
  local result = started and process:wait(VERSION_TIMEOUT_MS) or { stderr = tostring(process) }
  if result.code == 0 then
    health.ok(('%s (%s)'):format(vim.trim(result.stdout), vim.fn.exepath(cmd[1])))
  else
    health.error(('`%s` failed: %s'):format(table.concat(program, ' '), result.stderr), server.install_advice)
  end
end

local function check_clients()
  if not server.is_enabled() then
    return health.warn('not enabled', "Add vim.lsp.enable('strictlens') to init.lua.")
  end
  local clients = server.clients()
  if #clients == 0 then
    health.info('not running; it starts when a Haskell file is opened')
  end
  for _, client in ipairs(clients) do
    local buffers = vim.tbl_count(client.attached_buffers)
    health.ok(('running for %d buffer(s) in %s'):format(buffers, client.root_dir or 'no project'))
  end
end

function M.check()
  health.start('strictlens')
  if vim.fn.has('nvim-0.11') == 0 then
    return health.error('needs Neovim 0.11 or later')
  end
  check_command()
  check_clients()
end

return M
