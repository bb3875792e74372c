export { readJsonFile, readTextFile } from '../text-file.js'
