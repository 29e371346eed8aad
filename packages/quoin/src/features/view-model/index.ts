/**
 * View models hold a screen's state and behaviour, with no UI framework in them.
 *
 * @module
 */
export { viewModel } from './definition';
export { SavedState, savedStateModule, StateStorage, type SavedSlot } from './saved-state';
export { SavedStateHandle, savedStateHandleModule } from './saved-state-handle';
export { StateHolder, type ObservableState } from './state-holder';
export { ViewModelStore, type ViewModelOptions } from './store';
export { ViewModel } from './view-model';
