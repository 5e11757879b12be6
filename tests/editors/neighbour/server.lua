-- A second language server, inside Neovim. It answers at once, so always before strictlens, and a
-- redraw follows: the order in which Neovim's own renderer would keep strictlens's old hints.
local answers = {
  initialize = function()
    return { capabilities = { textDocumentSync = 1, inlayHintProvider = true, hoverProvider = true } }
  end,
  ['textDocument/inlayHint'] = function()
    return { { position = { line = 0, character = 0 }, label = '(neighbour)' } }
  end,
  ['textDocument/hover'] = function()
    return { contents = 'from next door' }
  end,
}

vim.lsp.config('neighbour', {
  filetypes = { 'haskell' },
  flags = { debounce_text_changes = 0 },
  cmd = function()
    return {
      request = function(method, _, reply)
        vim.schedule(function()
          reply(nil, answers[method] and answers[method]())
          vim.cmd('redraw!')
        end)
        return true
      end,
      notify = function()
        return true
      end,
      is_closing = function()
        return false
      end,
      terminate = function() end,
    }
  end,
})
vim.lsp.enable('neighbour')

vim.api.nvim_create_autocmd('LspAttach', {
  callback = function(event)
    vim.lsp.inlay_hint.enable(true, { bufnr = event.buf })
  end,
})
