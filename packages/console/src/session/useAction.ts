import { type UseMutationResult, useMutation, useQueryClient } from '@tanstack/react-query'

/** Something that the user does, after which everything on the page is read again. */
export function useAction<Result, Input = void>(
  act: (input: Input) => Promise<Result>,
  onDone?: (result: Result) => void,
): UseMutationResult<Result, Error, Input> {
  const queries = useQueryClient()

  return useMutation({
    mutationFn: act,
    // A queued action could be carried out long after the user has stopped meaning it.
    networkMode: 'always',
    onSuccess: (result) => onDone?.(result),
    onSettled: () => void queries.invalidateQueries(),
  })
}
