-- Finding the server, and its clients. Private.
local M = {}

M.install_advice = 'Run `pipx install .` in your clone of strictlens, or set `cmd` (:help strictlens-setup).'

--- `strictlens` on PATH, else the one that `make` built in the clone that holds this plugin.
---@return string
function M.executable()
  local this_file = debug.getinfo(1, 'S').source:sub(2)
  local built = vim.fs.normalize(vim.fs.dirname(this_file) .. '/../../../../.venv/bin/strictlens')
  if vim.fn.executable('strictlens') == 0 and vim.fn.executable(built) == 1 then
    return built
  end
  return 'strictlens'
end

--- What keeps the configured command from starting, if anything.
---@return string?
function M.missing()
  local cmd = vim.lsp.config.strictlens.cmd
  if type(cmd) == 'table' and vim.fn.executable(cmd[1]) == 0 then
    return ('cannot find the server `%s`.'):format(cmd[1])
  end
end

--- False only if known: vim.lsp.is_enabled is missing from the first releases of 0.11.
---@return boolean
function M.is_enabled()
  return not vim.lsp.is_enabled or vim.lsp.is_enabled('strictlens')
end

--- Neovim itself only logs a missing server.
function M.warn_if_missing()
  local problem = M.is_enabled() and M.missing()
  if problem then
    M.notify(problem .. ' ' .. M.install_advice, vim.log.levels.WARN)
  end
end

---@param buffer? integer only those attached to it
---@return vim.lsp.Client[]
function M.clients(buffer)
  return vim.lsp.get_clients({ name = 'strictlens', bufnr = buffer })
end

---@param message string
---@param level? integer
function M.notify(message, level)
  vim.notify('strictlens: ' .. message, level)
end

return M
